"""The dialogs that open over a tool's screen."""
