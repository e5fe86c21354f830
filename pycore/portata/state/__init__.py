"""What the user has on the screen and in store. No HTML here."""
