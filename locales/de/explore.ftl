# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

explore-title = Ein Regelpaar erkunden
explore-rule-f = Regel f, die die nächste Zeile liefert
explore-rule-g = Regel g, die die nächste Spalte liefert
explore-rule-placeholder = Regel oder lat. Quadrat
explore-square = Lateinisches Quadrat der Ordnung { $order }
explore-swap = Tauschen
explore-random = Zufall
explore-random-kind = Zufällige Paare
explore-random-any = Beliebig
explore-random-linear = Linear
explore-random-maximal = Maximal linear
explore-random-nonlinear = Nichtlinear
explore-finding-pair = Ein Paar wird gesucht
explore-field = Körper
explore-diameter = Durchmesser
explore-diameter-automatic = Automatisch
explore-order = Ordnung { $order }
explore-mirrored = Codes gespiegelt lesen
explore-file-unread = Diese Datei ließ sich nicht lesen. Lege eine Textdatei ab oder füge ihren Text ein.
explore-examples = Beispiele
explore-example-linear = Maximal, linear, { $side } × { $side }
explore-example-nonlinear = Nichtlinear, { $side } × { $side }
explore-example-order = Die Reihenfolge zählt, { $side } × { $side }
explore-example-short = Viele kurze Zyklen, { $side } × { $side }
explore-example-maximal = Maximal, nichtlinear, { $side } × { $side }
explore-example-field = GF({ $q }), maximal, { $side } × { $side }
explore-example-perfect = GF({ $q }), perfekt, { $side } × { $side }
explore-example-euler = Eulers unmögliches Paar, 10 × 10
explore-example-large = Groß, { $side } × { $side }
explore-example-huge = Riesig, nichtlinear, { $side } × { $side }
explore-example-vast = Durchmesser 65: zu groß zum Zeichnen
explore-example-not-orthogonal = Nicht orthogonal, { $side } × { $side }
explore-example-not-latin = Nicht lateinisch, { $side } × { $side }
explore-show = Was das Brett zeigt
explore-show-both = Beide
explore-show-cycles = Zyklen
explore-show-rings = Ringe
explore-show-space-time = Raum-Zeit
explore-too-large = Bretter werden bis 4.096 Felder je Seite gezeichnet.
explore-pixels-key = Kräftig: besucht. Blass: der Rest dieses Wegs. Vergrößere, um die Zahlen zu sehen.
explore-rings-left-out = { $count ->
    [one] Die Ringe lassen die kürzeste Länge aus.
   *[other] Die Ringe lassen die { $count } kürzesten Längen aus.
}
explore-diagram-row = Zeile
explore-diagram-column = Spalte
explore-diagram = Raum-Zeit-Diagramm der Sprünge { $first } bis { $last }: eine Zeile je Sprung und eine Spalte je Zelle des Zustands.
explore-back = Zurück
explore-play = Abspielen
explore-pause = Anhalten
explore-step = Schritt
explore-timeline = Sprünge seit dem Start
explore-rate = { $rate }/s
explore-fastest = Maximal
explore-speed = Tempo
explore-start = Start
explore-go-to = Zu Schritt
explore-at-start = Am Start
explore-at-start-of = Am Start, mit Periode { $period }
explore-jump = Sprung { $step }
explore-jump-of = Sprung { $step } von { $length }
explore-home = { $count ->
    [one] Zurück nach 1 Sprung
   *[other] Zurück nach { $count } Sprüngen
}
explore-caught = Gefangen in einer Schleife von { $period }
explore-cell = Zeile { $row }, Spalte { $column }: { $label }
explore-longest = <big>{ $longest }</big> von { $cells } Feldern im längsten Zyklus
explore-linear = Orthogonal und linear.
explore-affine = Orthogonal und affin.
explore-nonlinear = Orthogonal und nichtlinear.
explore-perfect = Maximal: Ein Zyklus besucht jedes Feld.
explore-maximal = Maximal: Ein Zyklus besucht alle Felder bis auf eines.
explore-primitive = Maximal, denn das Minimalpolynom { $polynomial } ist primitiv.
explore-not-maximal = Nicht maximal: Dazu braucht es { $length }.
explore-not-orthogonal = Nicht orthogonal
explore-same-label = In den Feldern ({ $first }) und ({ $second }) steht beide Male { $label }.
explore-common-factor = Die Polynome der Regeln haben den gemeinsamen Faktor { $factor }.
explore-not-latin = Nicht lateinisch
explore-same-symbol = Das Quadrat von { $rule } hat { $symbol } in ({ $first }) und in ({ $second }).
explore-unread = Kein Ergebnis, bis beide Regeln lesbar sind
explore-working = Die Zyklen werden berechnet
explore-stopped = Vor dem Ergebnis angehalten.
explore-run-again = Erneut berechnen
explore-play-pair = Dieses Paar spielen
explore-pin = Anheften
explore-cite = Zitieren
explore-tabs = Mehr zu diesem Paar
explore-tab-cycles = Zyklen
explore-tab-rules = Regeln
explore-tab-algebra = Algebra
explore-tab-mates = Partner
explore-tab-sbox = S-Box
explore-tab-keystream = Bitstrom
explore-tab-export = Export
explore-chart-cells = Felder nach Zykluslänge
explore-chart-cycles = Zyklen nach Länge
explore-chart-options = Diagrammoptionen
explore-chart-count-cycles = Zyklen statt Felder zählen
explore-chart-log = Logarithmische Skala
explore-cycles-of = { $count ->
    [one] 1 Zyklus der Länge { $length }
   *[other] { $count } Zyklen der Länge { $length }
}
explore-cycle-sum = Zyklensumme, als (Anzahl, Länge)
explore-no-cycles = Ein Paar, das nicht orthogonal ist, zerfällt nicht in Zyklen.
figure-download-named = Herunterladen: { $name }
figure-caption = Mit Bildunterschrift
figure-table = Als Tabelle zeigen
figure-keys = { $name }. Die Pfeiltasten lesen jeden Wert vor.
figure-board = Brett
figure-zoom-in = Vergrößern
figure-zoom-out = Verkleinern
figure-board-keys = Brett mit { $side } mal { $side } Feldern. Pfeiltasten bewegen, Eingabe wählt ein Feld, Plus und Minus zoomen.
figure-rings-keys = Die Zyklen als Ringe, der längste mit Länge { $longest }. Auf und Ab wechseln den Ring, Links und Rechts umrunden ihn, Eingabe wählt.
figure-cell = In Zeile { $row }, Spalte { $column } steht { $label }.
figure-face-down = Zeile { $row }, Spalte { $column } ist verdeckt.
figure-start = Der Start.
figure-here = Du bist hier.
figure-visited = Besucht.
figure-lit = Hervorgehoben.
figure-cycle = Zyklus { $name }.
figure-on-path = Nummer { $number } von { $length } auf dem Weg.
figure-place = Platz { $place } im Ring.
figure-ring = { $count ->
    [one] Ring { $ring } von { $rings }: 1 Zyklus der Länge { $length }.
   *[other] Ring { $ring } von { $rings }: { $count } Zyklen der Länge { $length }.
}
figure-clash = Im Konflikt.
figure-wrong = Nicht dieses.
figure-right = Gefunden.
figure-hinted = Mit Tipp.
figure-scouted = Erkundet.
figure-crossed = Durchgestrichen.
