"""Prints how many times a second itsdangerous signs, and then verifies, the JSON in its argument."""
import json
import sys
import timeit

from itsdangerous import URLSafeSerializer

serializer = URLSafeSerializer("secret")
value = json.loads(sys.argv[1])
token = serializer.dumps(value)
for operation in (lambda: serializer.dumps(value), lambda: serializer.loads(token)):
    count = 25 * timeit.Timer(operation).autorange()[0]
    print(count / timeit.timeit(operation, number=count))
