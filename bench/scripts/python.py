import argparse

parser = argparse.ArgumentParser()
parser.add_argument("paths", nargs="*", help="Zero or more paths")
parser.add_argument("-l", "--loud", action="store_true", help="Long output")
parser.add_argument("-v", "--verbose", action="count", default=0, help="Say more")
args = parser.parse_args()
print(len(args.paths), str(args.loud).lower(), args.verbose)
