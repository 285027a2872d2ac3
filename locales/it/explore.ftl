# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

explore-title = Esplora una coppia di regole
explore-rule-f = Regola f, che dà la prossima riga
explore-rule-g = Regola g, che dà la prossima colonna
explore-rule-placeholder = Regola o quadrato latino
explore-square = Quadrato latino di ordine { $order }
explore-swap = Scambia
explore-random = A caso
explore-random-kind = Coppie a caso
explore-random-any = Qualsiasi
explore-random-linear = Lineare
explore-random-maximal = Lineare massimale
explore-random-nonlinear = Non lineare
explore-finding-pair = Ricerca di una coppia
explore-field = Campo
explore-diameter = Diametro
explore-diameter-automatic = Automatico
explore-order = Ordine { $order }
explore-mirrored = Leggi i codici a specchio
explore-file-unread = Impossibile leggere questo file. Trascina un file di testo, o incollane il testo.
explore-examples = Esempi
explore-example-linear = Massimale, lineare, { $side } × { $side }
explore-example-nonlinear = Non lineare, { $side } × { $side }
explore-example-order = L’ordine conta, { $side } × { $side }
explore-example-short = Molti cicli corti, { $side } × { $side }
explore-example-maximal = Massimale, non lineare, { $side } × { $side }
explore-example-field = GF({ $q }), massimale, { $side } × { $side }
explore-example-perfect = GF({ $q }), perfetta, { $side } × { $side }
explore-example-euler = La coppia impossibile di Eulero, 10 × 10
explore-example-large = Grande, { $side } × { $side }
explore-example-huge = Enorme, non lineare, { $side } × { $side }
explore-example-vast = Diametro 65: troppo grande da disegnare
explore-example-not-orthogonal = Non ortogonale, { $side } × { $side }
explore-example-not-latin = Non latina, { $side } × { $side }
explore-show = Che cosa mostra la griglia
explore-show-both = Entrambe
explore-show-cycles = Cicli
explore-show-rings = Cerchi
explore-show-space-time = Spazio-tempo
explore-too-large = Le griglie si disegnano fino a 4.096 caselle di lato.
explore-pixels-key = Intenso: visitato. Pallido: il resto del cammino. Ingrandisci per vedere le etichette.
explore-rings-left-out = { $count ->
    [one] I cerchi omettono la lunghezza più corta.
   *[other] I cerchi omettono le { $count } lunghezze più corte.
}
explore-diagram-row = riga
explore-diagram-column = col.
explore-diagram = Diagramma spazio-tempo dei salti da { $first } a { $last }: una riga per salto e una colonna per cella dello stato.
explore-back = Indietro
explore-play = Avvia
explore-pause = Pausa
explore-step = Avanti
explore-timeline = Salti dalla partenza
explore-rate = { $rate }/s
explore-fastest = Massima
explore-speed = Velocità
explore-start = Partenza
explore-go-to = Vai al passo
explore-at-start = Alla partenza
explore-at-start-of = Alla partenza, con periodo { $period }
explore-jump = Salto { $step }
explore-jump-of = Salto { $step } di { $length }
explore-home = { $count ->
    [one] Di ritorno dopo 1 salto
   *[other] Di ritorno dopo { $count } salti
}
explore-caught = Bloccato in un anello di { $period }
explore-cell = Riga { $row }, colonna { $column } dice { $label }
explore-longest = <big>{ $longest }</big> caselle su { $cells } nel ciclo più lungo
explore-linear = Ortogonale e lineare.
explore-affine = Ortogonale e affine.
explore-nonlinear = Ortogonale e non lineare.
explore-perfect = Massimale: un ciclo visita tutte le caselle.
explore-maximal = Massimale: un ciclo visita tutte le caselle tranne una.
explore-primitive = Massimale, perché il suo polinomio minimo, { $polynomial }, è primitivo.
explore-not-maximal = Non massimale: ne servono { $length }.
explore-not-orthogonal = Non ortogonale
explore-same-label = Le caselle ({ $first }) e ({ $second }) dicono entrambe { $label }.
explore-common-factor = I polinomi delle regole hanno il fattore comune { $factor }.
explore-not-latin = Non latino
explore-same-symbol = Il quadrato di { $rule } ha { $symbol } sia in ({ $first }) sia in ({ $second }).
explore-unread = Nessun risultato finché le due regole non sono leggibili
explore-working = Calcolo dei cicli
explore-stopped = Interrotto prima del risultato.
explore-run-again = Ricalcola
explore-play-pair = Gioca questa coppia
explore-pin = Fissa
explore-cite = Cita
explore-tabs = Altro su questa coppia
explore-tab-cycles = Cicli
explore-tab-rules = Regole
explore-tab-algebra = Algebra
explore-tab-mates = Compagni
explore-tab-sbox = S-box
explore-tab-keystream = Flusso
explore-tab-export = Esporta
explore-chart-cells = Caselle per lunghezza del ciclo
explore-chart-cycles = Cicli per lunghezza
explore-chart-options = Opzioni del grafico
explore-chart-count-cycles = Conta i cicli, non le caselle
explore-chart-log = Scala logaritmica
explore-cycles-of = { $count ->
    [one] 1 ciclo di lunghezza { $length }
   *[other] { $count } cicli di lunghezza { $length }
}
explore-cycle-sum = Somma dei cicli, come (numero, lunghezza)
explore-no-cycles = Una coppia non ortogonale non si divide in cicli.
figure-download-named = Scarica: { $name }
figure-caption = Con didascalia
figure-table = Mostra come tabella
figure-keys = { $name }. Le frecce leggono ogni valore.
figure-board = Griglia
figure-zoom-in = Ingrandisci
figure-zoom-out = Riduci
figure-board-keys = Griglia di { $side } per { $side } caselle. Le frecce spostano, Invio sceglie una casella, più e meno cambiano lo zoom.
figure-rings-keys = I cicli come cerchi, il più lungo di lunghezza { $longest }. Su e giù cambiano cerchio, sinistra e destra lo percorrono, Invio sceglie.
figure-cell = Riga { $row }, colonna { $column } dice { $label }.
figure-face-down = Riga { $row }, colonna { $column } è coperta.
figure-start = La partenza.
figure-here = Sei qui.
figure-visited = Visitata.
figure-lit = Evidenziata.
figure-cycle = Ciclo { $name }.
figure-on-path = Numero { $number } di { $length } nel cammino.
figure-place = Posto { $place } nel suo cerchio.
figure-ring = { $count ->
    [one] Cerchio { $ring } di { $rings }: 1 ciclo di lunghezza { $length }.
   *[other] Cerchio { $ring } di { $rings }: { $count } cicli di lunghezza { $length }.
}
figure-clash = In conflitto.
figure-wrong = Non questa.
figure-right = Trovata.
figure-hinted = Suggerita.
figure-scouted = Esplorata.
figure-crossed = Barrata.
