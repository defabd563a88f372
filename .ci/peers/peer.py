"""Puts itsdangerous behind standard input and output, as peer.mjs does for TypeScript."""
import hashlib
import json
import sys

from itsdangerous import URLSafeSerializer, URLSafeTimedSerializer


def answer(request):
    kind = URLSafeTimedSerializer if request["timed"] else URLSafeSerializer
    settings = {"digest_method": getattr(hashlib, request["algorithm"]), "key_derivation": request["derivation"]}
    serializer = kind(request["secret"], salt=request["salt"], signer_kwargs=settings)
    if request["op"] == "sign":
        return serializer.dumps(request["value"])
    return serializer.loads(request["token"], **({"max_age": 600} if request["timed"] else {}))


json.dump([answer(request) for request in json.load(sys.stdin.buffer)], sys.stdout)
