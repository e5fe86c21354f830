"""One duct or damper, and the air in it."""
