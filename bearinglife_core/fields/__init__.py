"""Every input, declared once: name, label, help, unit and range."""
