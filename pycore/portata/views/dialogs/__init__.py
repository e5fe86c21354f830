"""The sheets that open over a tool's screen: each module has their view and their actions."""
