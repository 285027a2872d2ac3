# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

learn-title = So funktioniert The Square Game
learn-introduction = Von einem Sprung zu einer Frage, die noch niemand beantwortet hat. Jeder Schritt hat eine Idee und eine Abbildung zum Antippen.
learn-contents = Schritte
learn-position = Schritt { $number } von { $count }
learn-contents-answered = { $title }: beantwortet
learn-right = Richtig.
learn-wrong = Nicht ganz.
learn-graded = Nur eine richtige erste Antwort bringt drei Sterne.
learn-sources = Quellen
learn-source-paper = Das Spiel und die Suche nach maximalen Paaren, von { $author }:
learn-source-code = Code und Daten zu diesem Artikel:
learn-source-counts = Anzahlen maximaler linearer Paare:
learn-to-play = Die Level spielen
learn-to-explore = Ein Paar erkunden
learn-step-jump = Der Sprung
    .text =
        Jedes Feld trägt ein <b>Zahlenpaar</b>. Die obere Zahl nennt eine Zeile, die untere eine Spalte. Wo beide sich kreuzen, liegt das nächste Feld.
        Wähle einen Start und springe immer weiter. Früher oder später bist du wieder am Anfang, und dein Weg ist eine <b>Schleife</b>.
    .question = Du stehst in Zeile 2, Spalte 3 dieses Bretts. Wo landest du?
    .a = Zeile 3, Spalte 2
    .a-why = Das dreht nur deine Position um. Lies das Zahlenpaar im Feld.
    .b = Zeile 4, Spalte 4
    .b-why = Im Feld in Zeile 2, Spalte 3 steht 4, 4.
    .c = Zeile 1, Spalte 4
    .c-why = Das steht in Zeile 3, Spalte 2. Zähle zuerst die Zeile.

learn-step-latin = Lateinische Quadrate
    .text =
        Schau nur auf die oberen Zahlen. Jede kommt genau einmal in jeder Zeile und in jeder Spalte vor, wie in einem fertigen Sudoku.
        So ein Gitter ist ein <b>lateinisches Quadrat</b>. Die unteren Zahlen, hier verdeckt, bilden ein zweites.
    .question = Eine Zeile eines lateinischen Quadrats mit 4 × 4 Feldern beginnt mit 3, 1, 4. Was kommt zuletzt?
    .a = 1
    .a-why = Die Zeile hat schon eine 1, und nichts darf sich wiederholen.
    .b = Irgendeine Zahl
    .b-why = Jede Zahl von 1 bis 4 muss einmal vorkommen. Da bleibt keine Wahl.
    .c = 2
    .c-why = Sie ist die einzige Zahl, die der Zeile noch fehlt.

learn-step-orthogonal = Quadrate, die zusammenpassen
    .text =
        Lege zwei lateinische Quadrate übereinander, und jedes Feld bekommt sein Zahlenpaar. Kommt eines zweimal vor, führen zwei Felder zum selben Ort, und von manchem Start kehrst du nie zurück.
        Wiederholt sich kein Zahlenpaar, heißen die Quadrate <b>orthogonal</b>. Zu jedem Feld führt genau ein Feld, also kehrt jeder Weg zum Start zurück.
    .question = In wie vielen Feldern eines Bretts aus orthogonalen Quadraten steht 2, 3?
    .a = In genau einem
    .a-why = Es gibt so viele Felder wie Zahlenpaare, und keines wiederholt sich. Also kommt jedes einmal vor.
    .b = In einem je Zeile
    .b-why = Das gilt für die obere 2 allein, aber nicht für das ganze Zahlenpaar.
    .c = Vielleicht in keinem
    .c-why = Fehlte ein Zahlenpaar, müsste sich ein anderes wiederholen.

learn-step-automaton = Eine Regel, die gleitet
    .text =
        Solche Quadrate kann eine winzige Maschine herstellen. Sie arbeitet auf einer Reihe von <b>Bits</b>, jedes 0 oder 1. Sie sieht drei davon durch ein Fenster und schreibt 1, wenn die Summe ungerade ist, sonst 0. Dann rückt das Fenster weiter.
        Eine kleine Regel, die überall gleich angewandt wird, ist ein <b>zellulärer Automat</b>. Wir nennen diese Regel f.
    .question = Was schreibt f für das Fenster 1 1 0?
    .a = 0
    .a-why = Die Summe ist 2, also gerade.
    .b = 1
    .b-why = Rechne nach: 1 + 1 + 0 ist 2. Ist das ungerade?
    .c = 2
    .c-why = Die Summe ist 2, aber die Regel schreibt nur, ob sie ungerade ist.

learn-step-bits = Zahlen als Bits
    .text =
        Die Maschine kennt nur Bits, und auf dem Brett stehen die Zahlen 1 bis 4. Also schreiben wir jede Zahl mit zwei Bits.
        Stell dir zwei Schalter vor. Beginne bei 1. Der erste Schalter zählt 1 dazu, der zweite 2.
    .question = Welche Zahl schreibt man 0 1?
    .a = 1
    .a-why = Das ist 0 0: Beide Schalter sind aus.
    .b = 2
    .b-why = Das ist 1 0. Hier ist aber der zweite Schalter an.
    .c = 3
    .c-why = Beginne bei 1, und der zweite Schalter zählt 2 dazu.

learn-step-square = Wie eine Regel ein Quadrat füllt
    .text =
        Nimm ein beliebiges Feld. Schreibe seine Zeile in Bits, dann seine Spalte. Das ergibt eine Reihe aus vier Bits.
        Lass f über die Reihe gleiten. Das Fenster passt zweimal hinein, also kommen zwei Bits heraus. Sie ergeben die obere Zahl des Felds.
    .question = Zeile 1 schreibt man 0 0, Spalte 1 ebenso. Was ist die obere Zahl dieses Felds?
    .a = 0
    .a-why = Die Regel schreibt 0 0, und das ergibt die Zahl 1.
    .b = 1
    .b-why = In beiden Fenstern steht 0 0 0. Die Regel schreibt also 0 0, und das ergibt 1.
    .c = 4
    .c-why = Die schreibt man 1 1, und hier hat kein Fenster eine ungerade Summe.

learn-step-ends = Beide Enden müssen zählen
    .text =
        Eine Regel muss nicht alle drei Bits addieren, solange sie nur gerade oder ungerade schreibt, sodass 1 + 1 = 0 ist. Lässt sie aber das erste Bit des Fensters aus, verwechselt sie manche Zeilen. Lässt sie das letzte aus, verwechselt sie manche Spalten. So oder so wiederholen sich Zahlen.
        Das Quadrat ist lateinisch, wenn das Umschalten nur des ersten oder nur des letzten Bits immer umschaltet, was die Regel schreibt. Eine solche Regel heißt <b>bipermutiv</b>.
    .question = Welche dieser Regeln füllt ein lateinisches Quadrat?
    .a = Erstes plus mittleres
    .a-why = Sie lässt das letzte Bit aus, also wiederholen sich Zahlen in einer Zeile.
    .b = Mittleres plus letztes
    .b-why = Sie lässt das erste Bit aus, also wiederholen sich Zahlen in einer Spalte.
    .c = Erstes plus letztes
    .c-why = Beide Enden zählen. Das mittlere Bit darf fehlen.

learn-step-pair = Eine zweite Regel
    .text =
        Auch die Regel, die nur das erste und das letzte Bit addiert, füllt ein lateinisches Quadrat. Nenne sie g und lass sie die unteren Zahlen schreiben.
        Nun schreibt das <b>Paar</b> aus f und g jedes Zahlenpaar. Das ist genau das Brett aus dem ersten Schritt.
    .question = Was wäre, wenn f auch die unteren Zahlen schriebe?
    .a = Zahlenpaare wiederholten sich
    .a-why = Oben und unten wären in jedem Feld gleich: nur vier Zahlenpaare für 16 Felder.
    .b = Es ginge genauso gut
    .b-why = Oben und unten wären immer gleich. Wie viele verschiedene Zahlenpaare sind das?
    .c = Die Quadrate wären nicht lateinisch
    .c-why = Jedes bliebe lateinisch. Sie passen nur nicht zusammen.

learn-step-cycles = Die beste Punktzahl
    .text =
        Die Sprünge teilen ein Brett in Schleifen, auch <b>Zyklen</b> genannt. Hier hat jede einen Buchstaben. Die <b>Punktzahl</b> eines Bretts ist die Länge seiner längsten Schleife. Könnte eine Schleife alle Felder besuchen?
        Nicht mit Regeln, die Bits addieren. Zeile 1 und Spalte 1 schreibt man nur mit Nullen, und Nullen ergeben null. Diese Ecke führt also direkt zu sich selbst.
        Andere Regeln auf Bits schaffen nicht mehr, doch der Beweis ist länger. Das Beste sind alle Felder bis auf eines, und ein Paar, das dies erreicht, heißt <b>maximal</b>.
    .question = Mehr Bits ergeben größere Bretter. Was ist die beste Punktzahl bei 8 × 8?
    .a = 64
    .a-why = Das wäre eine einzige Schleife, aber mindestens ein Feld bleibt immer übrig.
    .b = 63
    .b-why = Eine Schleife hat 63 Felder, und das letzte führt zu sich selbst.
    .c = 32
    .c-why = Es gibt mindestens zwei Schleifen, aber sie müssen nicht gleich lang sein.

learn-step-symbols = Mehr Symbole als 0 und 1
    .text =
        Nun stehen in der Reihe die <b>Symbole</b> 0, 1 und 2. Sie bedeuten die Zahlen 1, 2 und 3. Zeile und Spalte brauchen also je ein Symbol, und das Fenster fasst beide.
        f addiert das Symbol der Zeile und das der Spalte. g addiert das der Zeile und zweimal das der Spalte. Ist eine Summe zu groß, behalte den Rest beim Teilen durch 3. Mit fünf Symbolen teilen dieselben Regeln durch 5.
    .question = Was schreibt f auf dem Brett mit 3 × 3 Feldern für die Symbole 2 und 2?
    .a = 4
    .a-why = Ein Symbol 4 gibt es nicht. Teile durch 3 und behalte den Rest.
    .b = 0
    .b-why = Das schreibt g: 2 + 2 × 2 ist 6, mit Rest 0.
    .c = 1
    .c-why = 2 + 2 ist 4, und beim Teilen durch 3 bleibt 1.

learn-step-perfect = Perfekte Bretter
    .text =
        Auch diese Summen lassen die Ecke aus. Aber eine Regel muss keine Summe sein. Sie kann jede Liste sein, die sagt, was für jedes Fenster zu schreiben ist, solange die beiden Quadrate lateinisch und orthogonal sind.
        Mit drei oder fünf Symbolen ergeben einige solcher Paare ein <b>perfektes</b> Brett: eine Schleife durch alle Felder. Probiere auch 9 × 9. Dort schreibt man jede Zeile mit zwei der Symbole 0, 1 und 2.
    .question = Kann eine Schleife alle 81 Felder eines Bretts mit 9 × 9 Feldern besuchen?
    .a = Nein, höchstens 80
    .a-why = Diese Grenze gilt für Bretter aus Bits. Sieh dir 9 × 9 in der Abbildung an.
    .b = Ja, auf manchen Brettern
    .b-why = Das in der Abbildung schafft es, und es besteht aus drei Symbolen.
    .c = Ja, auf jedem Brett
    .c-why = Perfekte Bretter sind selten. Die meisten zerfallen in mehrere Schleifen.

learn-step-wider = Ein breiteres Fenster
    .text =
        Zurück zu den Bits. Mit einem dritten Schalter, der 4 zählt, schreiben drei Bits die Zahlen 1 bis 8.
        Zeile und Spalte ergeben nun eine Reihe aus sechs Bits. Ein Fenster für vier passt dreimal hinein, also kommen drei Bits heraus, die wieder eine Zahl ergeben. Unser neues f addiert die beiden Enden seines Fensters.
    .question = Welche Zahl schreibt man 1 0 1?
    .a = 5
    .a-why = Die Schalter zählen 1 und 4 dazu, aber wir beginnen bei 1.
    .b = 6
    .b-why = Beginne bei 1, zähle 1 für den ersten Schalter dazu und 4 für den dritten.
    .c = 3
    .c-why = Der dritte Schalter zählt 4, nicht 1.

learn-step-polynomials = Regeln als Polynome
    .text =
        Eine Regel, die nur einige ihrer Bits addiert, heißt <b>linear</b>. Um sie zu beschreiben, nennt man einfach die Stellen, die sie addiert.
        Nenne die Stellen des Fensters 1, X, X² und X³. Die Regel, die beide Enden addiert, ist dann 1 + X³, ein <b>Polynom</b>. Das X steht nie für eine Zahl. Es bedeutet „eine Stelle weiter“.
    .question = Welches Polynom addiert das erste, zweite und vierte Bit?
    .a = 1 + X + X³
    .a-why = Die erste, zweite und vierte Stelle heißen 1, X und X³.
    .b = X + X² + X⁴
    .b-why = Die erste Stelle heißt 1, nicht X. Jede Hochzahl ist also um eins kleiner.
    .c = 1 + X² + X³
    .c-why = X² ist die dritte Stelle, und diese Regel addiert die zweite.

learn-step-factors = Kein gemeinsamer Faktor
    .text =
        Diese Polynome multipliziert man wie in der Schule, nur heben sich zwei gleiche Terme auf, so wie zwei gleiche Bits 0 ergeben. Ausmultipliziert ist (1 + X)(1 + X + X²) gleich 1 + X + X² + X + X² + X³, und es bleibt 1 + X³. Also ist 1 + X ein <b>Faktor</b> von 1 + X³.
        Erstaunlicherweise verraten Faktoren ganz ohne Brett, welche Paare zusammenpassen. Zwei lineare Regeln, die jeweils beide Enden nutzen, sind genau dann orthogonal, wenn sie keinen gemeinsamen Faktor haben.
    .question = 1 + X ist ein Faktor von f und von g. Was heißt das für ihr Brett?
    .a = Es ist maximal
    .a-why = Ein maximales Paar muss zuerst orthogonal sein. Probiere so ein Paar in der Abbildung.
    .b = Zahlenpaare wiederholen sich
    .b-why = Ein gemeinsamer Faktor bedeutet, dass die Quadrate nicht orthogonal sind.
    .c = Es ist nicht lateinisch
    .c-why = Jedes Quadrat ist für sich lateinisch. Sie passen nur nicht zusammen.

learn-step-pattern = Eine Abkürzung durch die Sprünge
    .text =
        Zurück zum Brett mit 4 × 4 Feldern. Schreibe Zeile und Spalte eines Felds in vier Bits. Schreibe darunter das Feld einen Sprung weiter. Addiere jedes Bit zu dem darunter: Ungerade ist 1, gerade ist 0.
        Damit hast du das Feld vier Sprünge weiter aufgeschrieben. Das klappt von jedem Start aus. Jedes Paar linearer Regeln hat so eine Abkürzung.
    .question = Ein Feld ist 1 0 0 0, das nächste 1 0 1 0. Welches liegt vier Sprünge weiter?
    .a = 0 0 1 0
    .a-why = Die ersten Bits ergeben 0, und nur die dritten haben eine ungerade Summe.
    .b = 1 0 1 0
    .b-why = Bei den ersten Bits ist 1 + 1 gerade, also schreibe 0.
    .c = Das zeigt nur das Springen
    .c-why = Die Abkürzung verrät es. Addiere die beiden Reihen Bit für Bit.

learn-step-primitive = Maximale Paare mit Algebra finden
    .text =
        Schreibe 1 für den Start, J für das Feld einen Sprung weiter, J² für zwei Sprünge weiter und so fort. Die Abkürzung besagt J⁴ = 1 + J.
        Jeder weitere Sprung erhöht jede Hochzahl um eins: J⁵ = J + J², dann J⁶ = J² + J³, dann J⁷ = J³ + J⁴. Mit der Abkürzung ist das 1 + J + J³. Gleiche Terme heben sich auf. Steht rechts nur noch 1, bist du wieder am Start.
        Hier dauert das 15 Sprünge, also ist das Paar maximal. So eine Abkürzung heißt <b>primitiv</b>. Quadrieren führt direkt zu J⁸, J¹⁶, J³² und weiter. Der Test klappt daher auch auf Brettern, die zum Ablaufen viel zu groß sind.
    .question = Bei 8 × 8 Feldern steht rechts nach 21 Sprüngen erstmals nur 1. Ist das Paar maximal?
    .a = Ja, es kam zurück
    .a-why = Es kommt immer zurück. Es zählt, wie lange das dauert.
    .b = Das zeigt nur das Ablaufen
    .b-why = Die Potenzen verraten es schon: Die längste Schleife hat 21 Felder.
    .c = Nein
    .c-why = Die längste Schleife hat 21 Felder, bei einem maximalen Paar wären es 63.

learn-step-cryptography = Was die Kryptografie daran reizt
    .text =
        Notiere beim Springen die Zahlenpaare, wie Zeilen eines Texts. Sie wirken zufällig, bis sich die Schleife schließt und sie sich wiederholen. <b>Chiffren</b>, die Rezepte zum Verschlüsseln von Nachrichten, brauchen solche Folgen, und Wiederholungen verraten Geheimnisse. Längere Schleifen sind also besser.
        Springen allein ist keine sichere Chiffre, denn ein Zahlenpaar verrät alle folgenden. Lineare Regeln sind am leichtesten anzugreifen. Und bei anderen Regeln weiß noch niemand, wie man ein maximales Paar erkennt, ohne es abzulaufen.
    .question = Macht die längstmögliche Schleife die Folge zu einem sicheren Geheimnis?
    .a = Ja, sie wiederholt sich nie
    .a-why = Sie wiederholt sich spät, aber wer ein Zahlenpaar sieht, kann das nächste berechnen.
    .b = Nein, das reicht nicht
    .b-why = Eine sichere Folge muss auch überraschen, wer schon einen Teil gesehen hat.
    .c = Nur auf großen Brettern
    .c-why = Größe hilft nicht: Jedes Zahlenpaar nennt weiterhin das nächste Feld.

learn-board = Das Brett der Abbildung
learn-show = Zeigen
learn-jump = Springen
learn-next-jump = In diesem Feld steht { $row }, { $column }. Weiter geht es in Zeile { $row }, Spalte { $column }.
learn-home = { $count ->
    [one] Sofort zurück: Dieses Feld nennt sich selbst. Tippe auf einen anderen Start.
   *[other] Zurück am Start, nach { $count } Feldern. Tippe auf einen anderen Start.
}
learn-latin = Lateinisch
learn-not-latin = Nicht lateinisch
learn-once-each = Die { $number } steht einmal in jeder Zeile und Spalte. Tippe auf eine andere Zahl.
learn-twice = Die { $number } steht mehrmals in einer Zeile. Tippe auf eine andere Zahl.
learn-stack = Übereinanderlegen
learn-unstack = Auseinandernehmen
learn-apart = Zwei lateinische Quadrate: eines aus oberen und eines aus unteren Zahlen.
learn-orthogonal = Orthogonal
learn-not-orthogonal = Nicht orthogonal
learn-label-count = { $count ->
    [one] Nur in einem Feld steht { $row }, { $column }. Tippe auf ein anderes.
   *[other] In { $count } Feldern steht { $row }, { $column }, also laufen ihre Wege zusammen.
}
learn-slide = Fenster weiterschieben
learn-bit = Bit { $place } ist { $value }. Umschalten
learn-odd = { $sum } ist ungerade, also schreibt f eine 1. Tippe auf ein Bit, um es umzuschalten.
learn-even = { $sum } ist gerade, also schreibt f eine 0. Tippe auf ein Bit, um es umzuschalten.
learn-spelling = Beginne bei 1, plus { $first }, plus { $second }: Das ergibt { $number }. Tippe auf einen Schalter.
learn-row = Zeile { $number }
learn-column = Spalte { $number }
learn-writes = { $rule } schreibt { $symbols }, das ergibt { $number }.
learn-tap-cell = Tippe auf ein anderes Feld.
learn-first = Erstes
learn-middle = Mittleres
learn-last = Letztes
learn-added = Die Bits, die die Regel addiert
learn-skips-first = Die Regel lässt das erste Bit aus, also wiederholen sich Zahlen in einer Spalte.
learn-skips-last = Die Regel lässt das letzte Bit aus, also wiederholen sich Zahlen in einer Zeile.
learn-both-ends = Beide Enden zählen, und das Quadrat ist lateinisch.
learn-another-board = Anderes Brett
learn-loops = { $count } Schleifen. Die längste besucht { $longest } der { $cells } Felder.
learn-perfect = Eine Schleife besucht alle { $cells } Felder.
learn-open-out = Zum Ring öffnen
learn-fold-back = Zurück zum Brett
learn-as-polynomial = Diese Regel ist { $polynomial }. Die Enden bleiben an. Schalte X oder X² um.
learn-shared-factor = f = { $f } und g = { $g }. Beide enthalten { $factor }, also wiederholen sich Zahlenpaare.
learn-no-shared-factor = f = { $f } und g = { $g }. Kein Faktor ist gemeinsam, und kein Zahlenpaar wiederholt sich.
learn-start = der Start
learn-one-on = 1 Sprung weiter
learn-four-on = 4 Sprünge weiter
learn-pattern = Die Summe ergibt Zeile { $row }, Spalte { $column }. Dort landet der vierte Sprung. Tippe auf einen anderen Start.
learn-maximal = Maximal
learn-not-maximal = Nicht maximal
learn-shortcut = Die Abkürzung dieses Bretts ist { $equation }.
learn-powers-home = Es bleibt nur 1: zurück nach { $count } Sprüngen, auf einem Brett mit { $cells } Feldern.
learn-short-loop = Kurze Schleife
learn-long-loop = Lange Schleife
learn-stream = Die Zahlenpaare von { $count } Sprüngen, der Reihe nach
learn-repeats = Die Zahlenpaare wiederholen sich nach { $count } Sprüngen. Die umrandeten sind alle gleich.
