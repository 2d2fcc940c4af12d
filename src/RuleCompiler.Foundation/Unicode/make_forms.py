"""Prints Generated/forms.txt from the Unicode Character Database that comes with Python."""
import sys
import unicodedata

print(f"# Written by make_forms.py from the Unicode Character Database {unicodedata.unidata_version}.")
print("# Its licence is in packaging/licences/Unicode.txt.")
print("# O: a mark's order. P: a composed letter's pair. C: other canonical parts. K: compatible parts. All in hexadecimal.")
for code in range(sys.maxunicode + 1):
    character = chr(code)
    parts = unicodedata.decomposition(character).split()
    if order := unicodedata.combining(character):
        print(f"O {code:04X} {order:X}")
    if not parts or "\uAC00" <= character <= "\uD7A3":
        continue
    if parts[0].startswith("<"):
        print(f"K {code:04X}", *parts[1:])
    elif unicodedata.normalize("NFC", character) == character:
        print(f"P {code:04X}", *parts)
    else:
        print(f"C {code:04X}", *parts)
