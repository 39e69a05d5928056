# Changes that no expected value can notice, each with the reason. The name is the one that run.py prints.
