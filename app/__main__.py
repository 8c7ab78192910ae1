"""`python -m steamwright`"""

from steamwright.cli import main

if __name__ == "__main__":
    main()
