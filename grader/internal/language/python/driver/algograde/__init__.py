"""Builds and serves a student's Python solution.

Building (build, scan, plan, bans, strings) reads the student's code and never runs it. Serving
(serve, loader, codec, support) runs what building kept. Start-up is most of a check's time, so
these modules import no more than they must; in particular not typing, re or traceback.
"""
