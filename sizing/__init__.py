"""Internal. Application file → query → result."""
