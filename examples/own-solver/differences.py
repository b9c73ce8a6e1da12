"""The smallest outside solver: central differences for u'' + k²u = 0 with u = cos(kx) on [0, 1]."""
import json
import math
import sys

point = json.load(sys.stdin)
k: float = point["k"]
cells: int = point["cells"]
values = [1.0, math.cos(k / cells)]
while len(values) <= cells:
    values.append((2 - (k / cells) ** 2) * values[-1] - values[-2])
print(json.dumps({"max_error": max(abs(u - math.cos(k * i / cells)) for i, u in enumerate(values))}))
