import unittest

from plugin import greet


class Greeting(unittest.TestCase):
    def test_greets_by_name(self) -> None:
        self.assertEqual(greet("you"), "Hello, you!")
