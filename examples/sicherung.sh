#!/usr/bin/env bash
# A backup script whose help and errors are all in German. The catalogue is found beside the script.
# shellcheck disable=SC2154 # argparse sets the variables
#@ argument-parser messages=sicherung.de.json description="Sichert Verzeichnisse in ein Archiv und räumt alte Archive auf."
#@ add-argument -z --ziel metavar=ORDNER env=SICHERUNG_ZIEL default=/var/backups global=true help="wo die Archive liegen"
#@ add-subparsers dest=befehl required=true metavar=BEFEHL title=Befehle
#@ add-parser anlegen help="ein neues Archiv anlegen" formatter=defaults
#@   add-argument quellen nargs=+ type=dir metavar=QUELLE help="was gesichert wird"
#@   add-argument --packer choices=gzip,xz,zstd default=gzip help="womit gepackt wird"
#@   add-argument --stufe type=int min=1 max=9 default=6 help="wie stark gepackt wird"
#@ add-parser aufräumen aliases=aufraeumen help="alte Archive löschen"
#@   add-argument --behalten type=int min=1 metavar=ANZAHL help="so viele Archive bleiben übrig"
#@   add-argument --tage type=int min=1 help="ältere Archive werden gelöscht"
#@   add-rule one-of --behalten --tage
eval "$(argparse parse-args --spec "$0" -- "$@" || echo exit 1)"

if [[ $befehl == anlegen ]]; then
  for quelle in "${quellen[@]}"; do
    echo "Würde $quelle mit $packer -$stufe nach $ziel sichern."
  done
elif [[ $behalten ]]; then
  echo "Würde in $ziel alles bis auf die letzten $behalten Archive löschen."
else
  echo "Würde in $ziel alle Archive löschen, die älter als $tage Tage sind."
fi
