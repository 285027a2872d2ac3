# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

play-follow = Folge den Zahlen
play-back = Geh rückwärts
play-fill = Fülle das Brett
play-trap = Finde die Falle
play-join = Verbinde die Schleifen
play-choose = Wähle deinen Start
play-build = Baue ein Paar
play-neighbours = Nachbarn
play-jumps = Erste Sprünge
play-jumps-idea = Jeder Weg führt zurück
play-loops = Eine Schleife
play-loops-idea = Tauschen verbindet
play-labels = Nichts doppelt
play-labels-idea = Eulers Quadrate
play-tours = Rundreisen
play-tours-idea = Keine Schleife endet zu früh
play-traps = Fallen
play-traps-idea = Eine Kachel nennt sich selbst
play-scouting = Spähen
play-scouting-idea = Erst prüfen, dann starten
play-rules = Regeln bauen
play-rules-idea = Woher die Zahlen kommen
play-map = Karte
play-map-with-stars = Karte, { $count } von { $most } Sternen
play-total = { $count } von { $most } Sternen
play-level = { $chapter } { $number }
play-level-title = { $chapter } { $number }: { $title }
play-level-number = Level { $number }
play-side-trips = Abstecher
play-continue = Weiter: { $level }
play-daily = Rätsel des Tages
play-daily-neighbours = Schleifen des Tages
play-streak =
    { $count ->
        [one] { $count } Tag in Folge
       *[other] { $count } Tage in Folge
    }
play-easy = Leicht
play-medium = Mittel
play-hard = Schwer
play-free = Freies Spiel
play-game = Spiel
play-size = Größe
play-grade = Schwierigkeit
play-start = Spielen
play-worksheet = Arbeitsblatt drucken
play-new-here = Neu in diesem Spiel?
play-lesson-offer =
    { $count ->
        [one] Ein kurzes Level zeigt dir, was du brauchst.
       *[other] { $count } kurze Level zeigen dir, was du brauchst.
    }
play-lesson-start = Erst lernen
play-lesson-skip = Gleich spielen
play-save = Als Datei speichern
play-load = Datei laden
play-loaded = Geladen. Neue Sterne in Leveln: { $stars }. Neue Tagesergebnisse: { $days }.
play-not-progress = Diese Datei enthält keinen Spielstand. Wähle eine, die mit „Als Datei speichern“ entstand.
play-newer-file = Diese Datei stammt aus einer neueren Version. Lade die Seite neu und versuch es noch einmal.
play-help = Spielregeln
play-undo = Zurück
play-erase = Löschen
play-notes = Notizen
play-unused = Übrig
play-unused-labels = Übrige Zahlenpaare
play-hint = Tipp
play-show = Zeigen
play-show-cost = −1 Stern
play-do-it = Ausführen
play-restart = Neustart
play-new-board = Neues Brett
play-row = Zeile { $number }
play-column = Spalte { $number }
play-tap-does = Was ein Tippen bewirkt
play-cross-out = Streichen
play-pick-trap = Falle wählen
play-mark = Markieren
play-swap = Tauschen
play-rule-jump = Jede Kachel trägt ein Zahlenpaar. Es nennt die nächste Kachel: Die obere Zahl ist ihre Zeile, die untere ihre Spalte.
play-rule-lines = In jeder Zeile und Spalte steht jede Zahl einmal oben und einmal unten.
play-rule-labels = Kein Zahlenpaar kommt doppelt vor, also kommt jedes einmal vor.
play-rule-hints = Ein Tipp ist gratis. Bis zu { $count } gezeigte Antworten kosten einen Stern. Mehr kosten zwei.
play-rule-slips =
    { $count ->
        [0] Eine falsche Antwort kostet einen Stern.
       *[other] Dein erster Fehler ist gratis. Der zweite kostet einen Stern.
    }
play-keys = Tasten: Pfeile und Eingabe auf dem Brett, Ziffern und Entf für Zahlen, H für einen Tipp, U für Zurück, P für den Stift.
play-to-explore = Dieses Brett unter „Erkunden“ öffnen
play-explore-costs = Das zeigt die Zahlenpaare, und dir bleibt ein Stern.
play-to-learn = Lerne, warum es klappt
play-lost-slips = { $count } Fehler
play-lost-hints =
    { $count ->
        [one] { $count } Tipp gezeigt
       *[other] { $count } Tipps gezeigt
    }
play-lost-seen = Du kennst dieses Brett schon
play-other-day = Das ist nicht das heutige Brett, also zählt es nicht.
play-longest = Längste Schleife: { $count } von { $best }
play-loop-of =
    { $count ->
        [one] Eine Schleife aus nur { $count } von { $cells } Kacheln
       *[other] Eine Schleife, { $count } von { $cells } Kacheln
    }
play-visited =
    { $count ->
        [one] { $count } Kachel besucht
       *[other] { $count } Kacheln besucht
    }
play-best-was = Die längste mögliche Schleife hat { $count } Kacheln.
play-time = Zeit
play-hints = Tipps
play-days = Tage in Folge
play-see-board = Brett zeigen
play-see-ring = Ring zeigen
play-next = Nächstes Level
play-another = Noch ein Brett
play-again = Noch einmal
play-share = Ergebnis teilen
play-copied = Kopiert
play-result =
    { $count ->
        [0] { $stars } in { $time }, ohne Tipp
        [one] { $stars } in { $time }, mit { $count } Tipp
       *[other] { $stars } in { $time }, mit { $count } Tipps
    }
play-pair-title = Längste Schleife: { $count } Kacheln
play-orthogonal = Kein Zahlenpaar wiederholt sich. So ein Regelpaar heißt <b>orthogonal</b>.
play-maximal = Eine Schleife durch alle Kacheln bis auf eine. So ein Regelpaar heißt <b>maximal</b>.
play-follow-first = Deine Kachel sagt, wohin du springst. Tippe dorthin:
play-follow-again = Ja! Die obere Zahl ist die Zeile, die untere die Spalte:
play-follow-swapped = Fast! Die obere Zahl ist die Zeile, nicht die Spalte:
play-follow-edge = Richte dich nach den Zahlen am Rand des Bretts:
play-follow-wrong = Das war Zeile { $row }, Spalte { $column }. Deine Kachel sagt:
play-follow-alone = Jetzt du. Wohin schickt dich deine Kachel?
play-follow-on = Spring weiter, bis du wieder beim weißen Punkt bist.
play-follow-ask = Welche Zeile nennt deine obere Zahl, und welche Spalte die untere?
play-follow-skip = Spring für mich
play-follow-stars =
    { $count ->
        [one] Spring selbst, um drei Sterne zu bekommen.
       *[other] Spring { $count }-mal selbst, um drei Sterne zu bekommen.
    }
play-follow-home = Du bist zurück. Wiederholt sich kein Zahlenpaar, ist jeder Weg eine Schleife.
play-follow-caught = Diese Schleife verfehlt deinen Start. Das geht nur, wenn zwei Kacheln dasselbe Zahlenpaar haben.
play-follow-large = Jeder Sprung geht gleich, wie groß das Brett auch ist.
play-back-rule = Geh { $count } Sprünge zurück: Finde die Kachel, deren Zahlenpaar deine nennt.
play-back-prompt = Du bist in Zeile <b>{ $row }</b>, Spalte <b>{ $column }</b>. Welche Kachel hat dich hergeschickt?
play-back-wrong = Diese Kachel führt woandershin. Finde die mit <b>{ $top }, { $bottom }</b>.
play-back-ask = Zeigt eine Kachel in dieser Zeile <b>{ $top }, { $bottom }</b>?
play-back-show = Diese Kachel zeigt <b>{ $top }, { $bottom }</b> und hat dich hergeschickt. Tippe sie an.
play-back-title = Nur ein Weg zurück
play-back-moral = Kein Zahlenpaar kommt doppelt vor, also führt nur eine Kachel zu deiner.
play-join-rule = Tauschst du Zahlenpaare aus zwei Schleifen, verbindet sie das. In derselben Schleife teilt es sie.
play-join-lesson = Jede Farbe mit ihrem Buchstaben ist jetzt eine Schleife. Tausche die zwei markierten Kacheln.
play-join-lesson-neighbours = Jetzt tauschen nur Nachbarn, jeder nur einmal. Tippe die zwei markierten an.
play-join-coloured = Jede Farbe ist eine Schleife. Tausche je zwei Kacheln, bis <b>eine Schleife</b> bleibt.
play-join-traced = Die Schleifen sind jetzt farblos. Verfolge und markiere die kleinen, dann verbinde sie.
play-join-neighbours = Verbinde <b>alle Schleifen</b>. Nur Nachbarn tauschen, jede Kachel nur einmal.
play-join-best = Baue eine Schleife aus <b>{ $count } Kacheln</b>, mehr geht nicht. Nur Nachbarn tauschen, je einmal.
play-join-partner = Tippe jetzt eine Kachel einer <b>anderen Schleife</b> an.
play-join-beside = Tippe jetzt eine Kachel <b>daneben</b> an, aus einer anderen Schleife.
play-join-joined = Verbunden! Es bleiben <b>{ $count } Schleifen</b>. Tausche zwei Kacheln aus verschiedenen Schleifen.
play-join-split = Die beiden lagen auf derselben Schleife, also ist sie jetzt <b>geteilt</b>.
play-join-spent = Diese Kachel hat schon getauscht. Zurück gibt sie wieder frei.
play-join-stuck = Kein Tausch verbindet noch Schleifen. Geh ein paar Züge <b>zurück</b> und versuch es anders.
play-join-stop = Hier aufhören
play-join-ask = Welche Kachel könnte diese Schleife mit einer anderen verbinden?
play-join-ask-traced = Folge den Zahlen ab einer Kachel, bis du zurück bist. Welche Kacheln fehlten?
play-join-ask-undo = Hat einer deiner Züge eine Schleife vom Rest abgeschnitten?
play-join-show = Tausche die zwei markierten Kacheln.
play-join-show-undo = Von hier ist die beste Schleife nicht erreichbar. Nimm diesen Tausch zurück.
play-join-stars =
    { $count ->
        [one] Drei Sterne gibt es für einen einzigen Tausch.
       *[other] Drei Sterne gibt es, wenn du nur { $count }-mal tauschst und nichts teilst.
    }
play-join-stars-best = Drei Sterne gibt es für die längste mögliche Schleife. Zurück ist gratis.
play-join-moral = Jeder Tausch zwischen zwei Schleifen knüpft sie zu einer.
play-join-moral-best = Auf diesem Brett lässt sich keine längere Schleife ertauschen.
play-fill-how = Tippe eine leere Hälfte an, dann eine Zahl. Raten musst du nie.
play-fill-tops = Jede Zeile und Spalte braucht <b>jede Zahl einmal</b>.
play-fill-bottoms = Jede Zeile und Spalte braucht auch jede <b>untere Zahl</b> einmal.
play-fill-prompt = Jede Zahl einmal pro Zeile und Spalte, oben wie unten. <b>Keine zwei Kacheln gleich.</b>
play-fill-tour =
    { $spare ->
        [0] Die Sprünge bilden <b>eine Schleife aus allen { $count } Kacheln</b>. Keine darf früher enden.
       *[other] Die Sprünge bilden <b>eine Schleife aus { $count } Kacheln</b>. Die übrige springt auf sich selbst.
    }
play-fill-lesson =
    { $topic ->
        [tops] Jede Zeile und Spalte braucht <b>jede Zahl einmal</b>. Tippe die markierte Kachel an.
        [bottoms] Dieselbe Regel gilt für die <b>unteren Zahlen</b>. Tippe die markierte Kachel an.
        [labels] Neue Regel: <b>Keine zwei Kacheln sind gleich.</b> Tippe die markierte an.
        [everylabel] Neue Idee: <b>Jedes Zahlenpaar kommt vor.</b> Tippe die markierte Kachel an.
       *[tour] Neue Regel: Die Sprünge bilden <b>eine Rundreise</b>, die nicht früher endet. Tippe die markierte an.
    }
play-fill-other-half = Tippe jetzt die andere Hälfte dieser Kachel an.
play-fill-clash-row =
    { $side ->
        [top] In Zeile { $row } steht die <b>{ $number }</b> zweimal oben.
       *[bottom] In Zeile { $row } steht die <b>{ $number }</b> zweimal unten.
    }
play-fill-clash-column =
    { $side ->
        [top] In Spalte { $column } steht die <b>{ $number }</b> zweimal oben.
       *[bottom] In Spalte { $column } steht die <b>{ $number }</b> zweimal unten.
    }
play-fill-clash-label = Das Zahlenpaar <b>{ $top }, { $bottom }</b> kommt zweimal vor.
play-fill-clash-loop =
    { $count ->
        [one] Eine Kachel nennt sich selbst, doch die Rundreise braucht sie.
       *[other] Eine Schleife endet zu früh, nach <b>{ $count }</b> Kacheln.
    }
play-fill-ask-wrong = Eine deiner Zahlen in dieser Zeile ist falsch. Welche?
play-fill-ask-number =
    { $reason ->
        [lines] Welche Zahl fehlt hier noch?
        [taken] Welche Zahl passt hier, ohne ein Zahlenpaar zu wiederholen?
       *[loop] Folge den Sprüngen. Welche Zahl passt hier, ohne eine Schleife zu früh zu schließen?
    }
play-fill-ask-place =
    { $side ->
        [top] Wo in dieser Reihe kann oben eine <b>{ $number }</b> stehen?
       *[bottom] Wo in dieser Reihe kann unten eine <b>{ $number }</b> stehen?
    }
play-fill-ask-label = Jedes Zahlenpaar kommt vor. Wo kann <b>{ $top }, { $bottom }</b> stehen?
play-fill-show-wrong = Diese <b>{ $number }</b> ist falsch. Lösche sie.
play-fill-show-number =
    { $reason ->
        [lines] Hier fehlt nur noch die <b>{ $number }</b>. Trag sie ein.
        [taken] Jede andere Zahl wiederholt ein markiertes Paar. Schreib <b>{ $number }</b>.
       *[loop] Jede andere Zahl schließt eine Schleife zu früh oder wiederholt ein Paar. Schreib <b>{ $number }</b>.
    }
play-fill-show-rival =
    { $reason ->
        [taken] Das Paar { $top }, { $bottom } würde passen, ist aber vergeben. Schreib also <b>{ $number }</b>.
       *[loop] Das Paar { $top }, { $bottom } würde passen, schließt aber eine Schleife zu früh. Schreib also <b>{ $number }</b>.
    }
play-fill-show-place =
    { $reason ->
        [lines] Diese Reihe braucht eine <b>{ $number }</b>, und sie passt nur hier.
        [taken] Diese Reihe braucht eine <b>{ $number }</b>. Anderswo wiederholt sie ein Paar.
       *[loop] Diese Reihe braucht eine <b>{ $number }</b>. Anderswo schließt sie eine Schleife zu früh oder wiederholt ein Paar.
    }
play-fill-show-label = Das Paar <b>{ $top }, { $bottom }</b> muss vorkommen, und es passt nur auf diese Kachel.
play-fill-latin = Ein lateinisches Quadrat
play-fill-latin-moral = Jede Zahl steht einmal in jeder Zeile und Spalte.
play-fill-title = Gelöst, mit einer { $count }er-Schleife
play-fill-moral = Jedes Zahlenpaar nennt die nächste Kachel. So bilden deine Zahlen diese Schleife.
play-trap-prompt =
    { $count ->
        [one] Eine <b>Falle</b> ist eine Kachel, die ihre eigene Zeile und Spalte nennt. Finde sie.
       *[other] Diese Falle ist eine winzige Schleife. Tippe eine Kachel an, die in <b>{ $count } Sprüngen</b> zurückführt.
    }
play-trap-hidden = Streiche jede Kachel, die sich nicht selbst nennen kann. Wähle dann die Falle.
play-trap-lesson =
    { $reason ->
        [top] Die <b>Falle</b> springt auf sich selbst. Diese Kachel hieße <b>{ $top }, { $bottom }</b>, doch ihre Reihe hat oben schon { $top }. Streiche sie.
        [bottom] Die <b>Falle</b> springt auf sich selbst. Diese Kachel hieße <b>{ $top }, { $bottom }</b>, doch ihre Reihe hat unten schon { $bottom }. Streiche sie.
       *[label] Die <b>Falle</b> springt auf sich selbst. Diese Kachel hieße <b>{ $top }, { $bottom }</b>, doch das Paar ist vergeben. Streiche sie.
    }
play-trap-ruled-out =
    { $reason ->
        [top] Eine Falle hier hieße <b>{ $top }, { $bottom }</b>, doch diese Reihe hat oben schon { $top }.
        [bottom] Eine Falle hier hieße <b>{ $top }, { $bottom }</b>, doch diese Reihe hat unten schon { $bottom }.
       *[label] Eine Falle hier hieße <b>{ $top }, { $bottom }</b>, doch eine andere Kachel hat dieses Paar.
    }
play-trap-leaves = Die lässt dich weiter, zu Zeile { $row }, Spalte { $column }.
play-trap-ask = Welche Kachel in dieser Zeile bringt dich gleich zurück?
play-trap-ask-hidden = Eine Falle hier hieße <b>{ $top }, { $bottom }</b>. Verbietet das eine offene Kachel?
play-trap-ask-last = Gegen welche verdeckte Kachel spricht nichts?
play-trap-show = Das ist die Falle. Wähle sie.
play-trap-title = Falle gefunden
play-trap-moral =
    { $count ->
        [one] Eine Kachel, die sich selbst nennt, heißt <b>Fixpunkt</b>.
       *[other] Diese { $count } Kacheln schicken dich immer nur zueinander.
    }
play-choose-rule = Die Zahlenpaare liegen verdeckt, aber du kennst die Längen der Schleifen. Jedes Spähen deckt eine Kachel auf. Starte auf der längsten Schleife.
play-choose-stars = Für drei Sterne musst du sicher sein, und dafür darfst du immer oft genug spähen.
play-choose-pick = Starte auf der <b>längsten Schleife</b> dieser verdeckten Kacheln. Tippe eine an, um zu spähen.
play-choose-scout = Drücke <b>Spähen</b>, um diese Kachel aufzudecken und zu springen.
play-choose-open = Bisher <b>{ $count } Kacheln</b>. Spähe, bis nur die längste Schleife groß genug ist. Dann starte.
play-choose-closed = Eine geschlossene Schleife aus <b>{ $count }</b>. Zu kurz, also tippe eine andere Kachel an.
play-choose-longest = Diese Schleife ist geschlossen, und keine ist länger. Starte hier.
play-choose-proved = Dieser Weg passt nur in die längste Schleife. Drücke <b>Starten</b>.
play-choose-spent = Du kannst nicht mehr spähen. Wähle deinen Start.
play-choose-ask = Wie lang muss ein Weg werden, bis er in keine kürzere Schleife passt?
play-choose-show = Die längste Schleife führt durch die markierte Kachel.
play-choose-lengths = Längen:
play-choose-many = { $length } ({ $count }-mal)
play-choose-found = { $length }, gefunden
play-choose-left = Noch { $count }-mal spähen
play-choose-scout-button =
    { $count ->
        [1] Spähen
       *[other] { $count } spähen
    }
play-choose-start = Starten
play-choose-luck = Es ist die längste, aber mit Glück: Dein Start hätte auf einer kürzeren liegen können.
play-choose-moral = Das ist die längste Schleife auf diesem Brett.
play-top-rule = Obere Regel
play-bottom-rule = Untere Regel
play-switches-rule = Eine Regel betrachtet einige der Bits, die Zeile und Spalte einer Kachel angeben, und addiert die eingeschalteten. Eine Regel schreibt die oberen Zahlen, eine die unteren.
play-switches-lesson = Die oberen Schalter ändern die oberen Zahlen, die unteren die anderen. Tippe den markierten an.
play-switches-prompt = Manche Zahlenpaare <b>kollidieren</b>. Schalte um, bis sich keines wiederholt.
play-switches-twins = Diese { $count } Kacheln zeigen alle <b>{ $top }, { $bottom }</b>. Ein Schalter schreibt sie neu.
play-switches-short = Kein Paar wiederholt sich, die längste Schleife hat <b>{ $count }</b> Kacheln. Erreiche <b>{ $best }</b>.
play-switches-more = Kein Paar wiederholt sich! Schalte weiter, bis du <b>{ $count }</b> solche Bretter hast.
play-switches-old = Dieses Brett hast du schon gefunden. Schalte weiter.
play-switches-found = Bretter: { $count } von { $most } · Züge: { $flips } von { $allowed }
play-switches-flips = Züge: { $flips } von { $allowed }
play-switches-ask = Was passiert, wenn beide Regeln dieselben Bits addieren?
play-switches-ask-loop = Welche Schalter hast du noch nicht zusammen probiert?
play-switches-show =
    { $rule ->
        [top] Leg Schalter { $number } der oberen Regel um.
       *[bottom] Leg Schalter { $number } der unteren Regel um.
    }
play-switches-stars = Drei Sterne gibt es für höchstens { $count } Züge.
play-bit-left = links
play-bit-middle = Mitte
play-bit-right = rechts
play-factors-rule = Hier heißen die Bits, die eine Regel addiert, 1, X, X² und so weiter. Faktoren werden wie in der Schule multipliziert, nur gilt 1 + 1 = 0. Jeder braucht so viel Platz wie seine höchste Potenz und darf zweimal vorkommen.
play-factors-lesson = Größere Regeln bestehen aus <b>Faktoren</b>. Nimm keinen der oberen Regel. Tippe den markierten an.
play-factors-prompt = Baue und teste jede untere Regel, die mit der oberen <b>keinen Faktor teilt</b>.
play-factors-hidden = Welche Faktoren ergeben die obere Regel, wenn 1 + 1 = 0 gilt? Teste jede Regel <b>ohne sie</b>.
play-factors-found = Kein Paar wiederholt sich, die längste Schleife hat <b>{ $count }</b> Kacheln. Finde eine weitere Regel.
play-factors-shared = Beide Regeln haben den Faktor <b>{ $factor }</b>, also kollidieren Zahlenpaare.
play-factors-tested = Diese Regel hast du schon getestet. Tippe einen Faktor an, um ihn zu entfernen.
play-factors-fill = Fülle die ganze Reihe. Ein Faktor darf doppelt sein. Tippe einen gelegten an, um ihn zu entfernen.
play-factors-left =
    { $count ->
        [one] Noch { $count } Regel
       *[other] Noch { $count } Regeln
    }
play-factors-test = Paar testen
play-factors-take-off = { $factor } entfernen
play-factors-log-loop = { $rule }: Schleife aus { $count }
play-factors-log-shared = { $rule }: Paare kollidieren
play-factors-ask = Lass die Faktoren der oberen Regel weg. Welche füllen die Reihe genau? Einer darf doppelt sein.
play-factors-ask-hidden = Faktoren zu legen ist gratis und zeigt ihr Produkt. Welche ergeben die obere Regel?
play-factors-show = Versuch <b>{ $rule }</b>.
play-factors-stars = Für drei Sterne teste keine Regel mit gemeinsamem Faktor.
play-window-rule = Eine Regel schiebt ein Fenster über die Bits, die Zeile und Spalte einer Kachel angeben, und schreibt an jeder Stelle ein Bit. Bits ergeben eine Zahl: Beginne bei 1 und addiere 1, 2, 4 und so weiter für jedes Bit, das 1 ist.
play-window-first = Addiere die kräftig blauen Bits. <b>Ungerade: schreib 1.</b> <b>Gerade: schreib 0.</b>
play-window-product = <b>x₂x₃</b> ist nur 1, wenn beide Bits 1 sind. Schreib 1 bei ungerader Summe, sonst 0.
play-window-next = Ja. Die blauen Bits rücken eine Stelle weiter. Ist ihre Summe jetzt gerade oder ungerade?
play-window-spelled = Deine Bits ergeben { $value }. Kacheln zählen ab 1, also ist die Zahl <b>{ $number }</b>. Weiter zur nächsten.
play-window-ask = Wie viele Terme der Regel sind 1? Ist das gerade oder ungerade?
play-window-sum = Die Regel addiert { $sum }, also schreib <b>{ $bit }</b>.
play-window-write = { $bit } schreiben
play-window-left = Noch zu schreiben: { $count }
play-window-title = Die Kachel zeigt { $top }, { $bottom }
play-window-moral = Dieselben zwei Regeln schreiben jedes Zahlenpaar. Jede ist ein <b>zellulärer Automat</b>.
play-working = Das Rätsel entsteht…
play-try-again = Erneut versuchen
play-unplayable = Dieses Level ist nicht spielbar
play-no-such-level = Dieses Level gibt es nicht. Wähle eines von 1 bis { $most }.
play-no-such-puzzle = Dieses Rätsel gibt es nicht. Die Größen sind 3, 4, 5 und 7, und Größe 3 gibt es nur in leicht. (Kein Brett der Größe 6 erfüllt die Regeln.)
play-no-such-neighbours = Dieses Brett gibt es nicht. Nachbarn hat die Größen 4 und 5.
play-too-large = Dieses Brett überschreitet die Grenze von 4096 Kacheln pro Seite. Öffne es unter „Erkunden“, dort kannst du springen.
play-clues-rows = Die Vorgaben im Link brauchen 3, 4, 5 oder 7 Zeilen mit Bindestrichen dazwischen, haben aber { $count }.
play-clues-digits = Die Vorgaben im Link brauchen { $count } Ziffern in Zeile { $row }: zwei pro Kachel.
play-clues-character = Die Vorgaben im Link haben „{ $found }“ in Zeile { $row }. Nutze 1 bis { $size }, und 0 für eine fehlende Zahl.
play-clues-tour = Die Vorgaben im Link enden mit einer unmöglichen Rundreise. Nutze t{ $cells } oder t{ $fewer }, oder lass sie weg.
play-clues-clash = Die Vorgaben im Link haben keine Lösung. { $clash }
play-clues-full = Die Vorgaben im Link lassen nichts offen. Ersetze einige Zahlen durch 0.
play-clues-unsolvable = Die Vorgaben im Link haben keine Lösung. Prüfe sie auf eine falsche Zahl.
play-clues-several = Die Vorgaben im Link haben mehrere Lösungen. Ergänze eine Zahl in Zeile { $row }, Spalte { $column }, wo sich zwei unterscheiden.
play-clues-guessing = Die Vorgaben im Link haben eine Lösung, doch man muss raten. Ergänze eine Zahl.
play-clues-few = Die Vorgaben im Link reichen nicht, um ohne Raten zu lösen, und haben vielleicht mehrere Lösungen oder keine. Ergänze mehr.
