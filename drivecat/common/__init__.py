"""What every folder may import, and which imports none of them.

It takes users' files and our results, and gives decoded text, the one error that users see, the wording of messages,
files written whole and HTML pages.
"""
