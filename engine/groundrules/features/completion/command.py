"""Print a script that completes commands and options in your shell.

In bash, add this line to ~/.bashrc: eval "$(groundrules completion bash)"
"""

import argparse

NEEDS_ENGINE = False


def configure(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("shell", choices=("bash", "zsh", "fish", "powershell"), help="the shell that you use")


def run(options: argparse.Namespace) -> int:
    import shtab

    parser = options.parser
    commands = next(action for action in parser._actions if isinstance(action, argparse._SubParsersAction))
    for command in commands.choices.values():
        for action in command._actions:
            if action.nargs != 0 and not action.choices:
                action.complete = shtab.FILE
    print(shtab.complete(parser, options.shell))
    return 0
