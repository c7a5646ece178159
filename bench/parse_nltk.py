"""The NLTK side of bench/parse.ts: python3 parse_nltk.py GRAMMAR < sentences.

Prints JSON: each sentence's number of parses, and the seconds taken to read the grammar and to fill the charts.
Counting is not timed, since NLTK can only count trees by listing them.
"""

import json
import sys
import time

import nltk
from nltk.grammar import CFG, FeatureGrammar
from nltk.parse import FeatureChartParser
from nltk.parse.chart import LeftCornerChartParser

path = sys.argv[1]
started = time.perf_counter()
with open(path, encoding="latin-1") as file:
    if path.endswith(".fcfg"):
        grammar = FeatureGrammar.fromstring(file.read())
        parser = FeatureChartParser(grammar)
    else:
        grammar = CFG.fromstring(file.read())
        parser = LeftCornerChartParser(grammar)
reading = time.perf_counter() - started

counts = []
parsing = 0.0
for line in sys.stdin:
    started = time.perf_counter()
    try:
        chart = parser.chart_parse(line.split())
    except ValueError:  # an unknown word
        chart = None
    parsing += time.perf_counter() - started
    counts.append(str(sum(1 for _ in chart.parses(grammar.start())) if chart else 0))

print(json.dumps({"version": nltk.__version__, "counts": counts, "reading": reading, "parsing": parsing}))
