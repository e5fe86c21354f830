"""What is on the screen while it is being edited. No HTML here."""
