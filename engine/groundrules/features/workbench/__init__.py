"""The workbench: a form and live results in a browser on this machine."""
