"""The planned run against a variant of it: will the change still work?"""
