"""Speed and accuracy measurements. They are no part of the wheel."""
