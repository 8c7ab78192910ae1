"""The kinds of the railway."""
