"""One module for each page. It takes a request, calls the modules above, and gives a template's HTML or JSON."""
