"""Ask KB's schemas: judge.py CHECK-SIP. Reads a JSON line for each document, and writes one with their complaints."""
import base64
import json
import runpy
import sys

checker = runpy.run_path(sys.argv[1])
etree = checker["etree"]


def complaints(document: bytes, both_editions: bool) -> list[str]:
    try:
        root = etree.fromstring(document, etree.XMLParser(remove_comments=True))  # xmlschema takes one for an element
    except etree.XMLSyntaxError as error:
        return [str(error)]
    schema = checker["schema"]("sip-kb.xsd")
    if not schema.validate(root):
        return [error.message for error in schema.error_log]
    if both_editions:
        return ["XSD 1.1: " + str(error.reason) for error in checker["strict_schema"]().iter_errors(root)]
    return []


for line in sys.stdin:
    case = json.loads(line)
    print(json.dumps(complaints(base64.b64decode(case["Document"]), case["BothEditions"])), flush=True)
