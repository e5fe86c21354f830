"""How a tool is declared, read and run. It knows no tool."""
