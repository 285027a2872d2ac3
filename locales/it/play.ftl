# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

play-follow = Segui le etichette
play-back = Torna indietro
play-fill = Riempi la griglia
play-trap = Trova la trappola
play-join = Unisci gli anelli
play-choose = Scegli la partenza
play-build = Costruisci una coppia
play-neighbours = Vicine
play-jumps = Primi salti
play-jumps-idea = Ogni strada torna alla partenza
play-loops = Un solo anello
play-loops-idea = Scambia per unirli
play-labels = Senza doppioni
play-labels-idea = I quadrati di Eulero
play-tours = Grandi percorsi
play-tours-idea = Nessun anello si chiude prima
play-traps = Trappole
play-traps-idea = Una tessera che indica sé stessa
play-scouting = Ricognizione
play-scouting-idea = Controlla prima di partire
play-rules = Creare regole
play-rules-idea = Da dove vengono le etichette
play-map = Mappa
play-map-with-stars = Mappa, stelle: { $count } su { $most }
play-total = Stelle: { $count } su { $most }
play-level = { $chapter } { $number }
play-level-title = { $chapter } { $number }: { $title }
play-level-number = Livello { $number }
play-side-trips = Deviazioni
play-continue = Continua: { $level }
play-daily = Rompicapo di oggi
play-daily-neighbours = Anelli di oggi
play-streak =
    { $count ->
        [one] { $count } giorno di fila
       *[other] { $count } giorni di fila
    }
play-easy = Facile
play-medium = Medio
play-hard = Difficile
play-free = Gioco libero
play-game = Gioco
play-size = Dimensione
play-grade = Difficoltà
play-start = Gioca
play-worksheet = Stampa una scheda
play-new-here = È la prima volta?
play-lesson-offer =
    { $count ->
        [one] Un breve livello ti insegna ciò che serve.
       *[other] { $count } brevi livelli ti insegnano ciò che serve.
    }
play-lesson-start = Prima insegnami
play-lesson-skip = Gioca subito
play-save = Salva in un file
play-load = Carica un file
play-loaded = Caricato. Nuove stelle nei livelli: { $stars }. Nuovi risultati giornalieri: { $days }.
play-not-progress = Quel file non contiene progressi. Scegline uno creato con «Salva in un file».
play-newer-file = Quel file viene da una versione più recente. Ricarica la pagina e riprova.
play-help = Come si gioca
play-undo = Annulla
play-erase = Cancella
play-notes = Note
play-unused = Libere
play-unused-labels = Etichette libere
play-hint = Aiuto
play-show = Mostra
play-show-cost = −1 stella
play-do-it = Esegui
play-restart = Da capo
play-new-board = Altra griglia
play-row = riga { $number }
play-column = colonna { $number }
play-tap-does = Cosa fa un tocco
play-cross-out = Escludi
play-pick-trap = Scegli la trappola
play-mark = Segna tessere
play-swap = Scambia
play-rule-jump = I due numeri di una tessera sono la sua etichetta. Indicano la tessera successiva: quello in alto è la riga, quello in basso la colonna.
play-rule-lines = Ogni riga e ogni colonna ha ogni numero una volta in alto e una in basso.
play-rule-labels = Nessuna etichetta si ripete, quindi ognuna compare una volta.
play-rule-hints = Un aiuto è gratis. Vedere fino a { $count } risposte costa una stella. Di più ne costa due.
play-rule-slips =
    { $count ->
        [0] Una risposta sbagliata costa una stella.
       *[other] Il primo tocco sbagliato è gratis. Il secondo costa una stella.
    }
play-keys = Tasti: frecce e Invio sulla griglia, cifre e Canc per i numeri, H per un aiuto, U per annullare, P per la matita.
play-to-explore = Apri questa griglia in Esplora
play-explore-costs = Così vedi le etichette e ti resta una stella.
play-to-learn = Scopri perché funziona
play-lost-slips =
    { $count ->
        [one] { $count } errore
       *[other] { $count } errori
    }
play-lost-hints =
    { $count ->
        [one] { $count } aiuto mostrato
       *[other] { $count } aiuti mostrati
    }
play-lost-seen = Hai già visto questa griglia
play-other-day = Non è la griglia di oggi, quindi non conta.
play-longest = Anello più lungo: { $count } su { $best }
play-loop-of =
    { $count ->
        [one] Un anello di appena { $count } tessera su { $cells }
       *[other] Un anello, { $count } tessere su { $cells }
    }
play-visited =
    { $count ->
        [one] { $count } tessera visitata
       *[other] { $count } tessere visitate
    }
play-best-was = L’anello più lungo possibile ha { $count } tessere.
play-time = Tempo
play-hints = Aiuti
play-days = Giorni di fila
play-see-board = Mostra la griglia
play-see-ring = Mostra il cerchio
play-next = Prossimo livello
play-another = Un’altra griglia
play-again = Rigioca
play-share = Condividi il risultato
play-copied = Copiato
play-result =
    { $count ->
        [0] { $stars } in { $time }, senza aiuti
        [one] { $stars } in { $time }, con { $count } aiuto
       *[other] { $stars } in { $time }, con { $count } aiuti
    }
play-pair-title = Anello più lungo: { $count } tessere
play-orthogonal = Nessuna etichetta si ripete. Una tale coppia di regole si dice <b>ortogonale</b>.
play-maximal = Un anello passa per tutte le tessere tranne una. Una tale coppia di regole si dice <b>massimale</b>.
play-follow-first = La tua tessera dice dove saltare. Tocca lì:
play-follow-again = Sì! Il numero in alto è la riga, quello in basso la colonna:
play-follow-swapped = Quasi! Il numero in alto è la riga, non la colonna:
play-follow-edge = Segui i numeri sul bordo della griglia:
play-follow-wrong = Quella era riga { $row }, colonna { $column }. La tua tessera dice:
play-follow-alone = Tocca a te. Dove ti manda la tua tessera?
play-follow-on = Continua a saltare fino a tornare al punto bianco.
play-follow-ask = Quale riga indica il numero in alto, e quale colonna quello in basso?
play-follow-skip = Salta per me
play-follow-stars =
    { $count ->
        [one] Fai tu il salto per avere tre stelle.
       *[other] Fai tu { $count } salti per avere tre stelle.
    }
play-follow-home = Eccoti alla partenza. Se nessuna etichetta si ripete, ogni strada è un anello.
play-follow-caught = Questo anello non passa dalla partenza. Succede solo se due tessere hanno la stessa etichetta.
play-follow-large = Ogni salto funziona allo stesso modo, per quanto grande sia la griglia.
play-back-rule = Ripercorri { $count } salti trovando la tessera la cui etichetta indica la tua.
play-back-prompt = Sei alla riga <b>{ $row }</b>, colonna <b>{ $column }</b>. Quale tessera porta qui?
play-back-wrong = Quella tessera porta altrove. Trova quella con <b>{ $top }, { $bottom }</b>.
play-back-ask = C’è una tessera con <b>{ $top }, { $bottom }</b> in questa riga?
play-back-show = Questa tessera dice <b>{ $top }, { $bottom }</b>, quindi porta qui. Toccala per tornare indietro.
play-back-title = Una sola via per tornare
play-back-moral = Nessuna etichetta si ripete, quindi una sola tessera porta alla tua.
play-join-rule = Scambiare le etichette di tessere di due anelli li unisce. Sullo stesso anello, lo divide.
play-join-lesson = Ora ogni colore e lettera è un anello. Tocca le due tessere segnate per scambiarle.
play-join-lesson-neighbours = Ora si scambiano solo le vicine, una volta ciascuna. Tocca le due segnate.
play-join-coloured = Ogni colore è un anello. Scambia due tessere alla volta per fare <b>un solo anello</b>.
play-join-traced = Gli anelli non hanno più colore. Segui e segna i piccoli, poi uniscili.
play-join-neighbours = Unisci <b>tutti gli anelli</b>. Si scambiano solo le vicine, una volta ciascuna.
play-join-best = Fai un anello di <b>{ $count } tessere</b>, il massimo. Si scambiano solo le vicine, una volta ciascuna.
play-join-partner = Ora tocca una tessera di <b>un altro anello</b>.
play-join-beside = Ora tocca una tessera <b>accanto</b>, di un altro anello.
play-join-joined = Uniti! Restano <b>{ $count } anelli</b>. Scambia due tessere di anelli diversi.
play-join-split = Quelle due erano sullo stesso anello, che ora è <b>diviso</b>.
play-join-spent = Quella tessera è già stata scambiata. Annulla la libera.
play-join-stuck = Nessuno scambio unisce altri anelli. <b>Annulla</b> qualche mossa e prova un’altra strada.
play-join-stop = Fermati qui
play-join-ask = Quale tessera potrebbe unire questo anello a un altro?
play-join-ask-traced = Segui le etichette da una tessera fino a tornarci. Quali tessere hai saltato?
play-join-ask-undo = Un tuo scambio ha isolato un anello dagli altri?
play-join-show = Scambia le due tessere segnate.
play-join-show-undo = Da qui l’anello migliore è irraggiungibile. Annulla questo scambio.
play-join-stars =
    { $count ->
        [one] Per tre stelle serve un solo scambio.
       *[other] Per tre stelle fai solo { $count } scambi, senza dividere anelli.
    }
play-join-stars-best = Per tre stelle serve l’anello più lungo possibile. Annullare è gratis.
play-join-moral = Ogni scambio tra due anelli li lega in uno solo.
play-join-moral-best = Su questa griglia nessuno scambio dà un anello più lungo.
play-fill-how = Tocca una metà vuota, poi un numero. Non serve mai indovinare.
play-fill-tops = Ogni riga e colonna vuole <b>ogni numero una volta</b>.
play-fill-bottoms = Ogni riga e colonna vuole anche ogni <b>numero in basso</b> una volta.
play-fill-prompt = Ogni numero una volta per riga e colonna, in alto e in basso. <b>Mai due tessere uguali.</b>
play-fill-tour =
    { $spare ->
        [0] I salti devono fare <b>un anello di tutte le { $count } tessere</b>. Nessuno può chiudersi prima.
       *[other] I salti devono fare <b>un anello di { $count } tessere</b>. Quella che resta salta su sé stessa.
    }
play-fill-lesson =
    { $topic ->
        [tops] Ogni riga e colonna vuole <b>ogni numero una volta</b>. Tocca la tessera segnata.
        [bottoms] La stessa regola vale per i <b>numeri in basso</b>. Tocca la tessera segnata.
        [labels] Nuova regola: <b>mai due tessere uguali</b>. Tocca quella segnata per vedere come aiuta.
        [everylabel] Nuova idea: <b>ogni etichetta compare da qualche parte</b>. Tocca la tessera segnata.
       *[tour] Nuova regola: i salti fanno <b>un solo percorso</b>, che non si chiude prima. Tocca la tessera segnata.
    }
play-fill-other-half = Ora tocca l’altra metà di questa tessera.
play-fill-clash-row =
    { $side ->
        [top] La riga { $row } ha due volte <b>{ $number }</b> in alto.
       *[bottom] La riga { $row } ha due volte <b>{ $number }</b> in basso.
    }
play-fill-clash-column =
    { $side ->
        [top] La colonna { $column } ha due volte <b>{ $number }</b> in alto.
       *[bottom] La colonna { $column } ha due volte <b>{ $number }</b> in basso.
    }
play-fill-clash-label = L’etichetta <b>{ $top }, { $bottom }</b> compare due volte.
play-fill-clash-loop =
    { $count ->
        [one] Una tessera indica sé stessa, ma serve al percorso.
       *[other] Un anello si chiude troppo presto, dopo <b>{ $count }</b> tessere.
    }
play-fill-ask-wrong = Uno dei tuoi numeri in questa riga è sbagliato. Quale?
play-fill-ask-number =
    { $reason ->
        [lines] Quale numero manca ancora qui?
        [taken] Quale numero va qui senza ripetere un’etichetta?
       *[loop] Segui i salti. Quale numero va qui senza chiudere un anello troppo presto?
    }
play-fill-ask-place =
    { $side ->
        [top] Dove può andare un <b>{ $number }</b> in alto in questa linea?
       *[bottom] Dove può andare un <b>{ $number }</b> in basso in questa linea?
    }
play-fill-ask-label = Ogni etichetta compare da qualche parte. Dove può andare <b>{ $top }, { $bottom }</b>?
play-fill-show-wrong = Questo <b>{ $number }</b> è sbagliato. Cancellalo.
play-fill-show-number =
    { $reason ->
        [lines] Qui manca solo <b>{ $number }</b>. Scrivilo.
        [taken] Ogni altro numero ripeterebbe un’etichetta segnata. Scrivi <b>{ $number }</b>.
       *[loop] Ogni altro numero chiuderebbe presto un anello o ripeterebbe un’etichetta. Scrivi <b>{ $number }</b>.
    }
play-fill-show-rival =
    { $reason ->
        [taken] L’etichetta { $top }, { $bottom } andrebbe qui, ma è già usata. Scrivi <b>{ $number }</b>.
       *[loop] L’etichetta { $top }, { $bottom } andrebbe qui, ma chiude presto un anello. Scrivi <b>{ $number }</b>.
    }
play-fill-show-place =
    { $reason ->
        [lines] Questa linea vuole un <b>{ $number }</b>, che può stare solo qui.
        [taken] Questa linea vuole un <b>{ $number }</b>. Altrove ripeterebbe un’etichetta.
       *[loop] Questa linea vuole un <b>{ $number }</b>. Altrove chiuderebbe presto un anello o ripeterebbe un’etichetta.
    }
play-fill-show-label = L’etichetta <b>{ $top }, { $bottom }</b> deve comparire, e può stare solo su questa tessera.
play-fill-latin = Un quadrato latino
play-fill-latin-moral = Ogni numero compare una volta in ogni riga e colonna.
play-fill-title = Risolto, con un anello di { $count }
play-fill-moral = Ogni etichetta indica la tessera successiva, così i tuoi numeri formano questo anello.
play-trap-prompt =
    { $count ->
        [one] Una <b>trappola</b> è una tessera che indica la propria riga e colonna. Trovala.
       *[other] Questa trappola è un anello minuscolo. Tocca una tessera a cui torni in <b>{ $count } salti</b>.
    }
play-trap-hidden = Escludi ogni tessera che non può indicare la propria riga e colonna. Poi scegli la trappola.
play-trap-lesson =
    { $reason ->
        [top] Una tessera coperta, la <b>trappola</b>, salta su sé stessa. Questa direbbe <b>{ $top }, { $bottom }</b>, ma la linea ha già { $top } in alto. Escludila.
        [bottom] Una tessera coperta, la <b>trappola</b>, salta su sé stessa. Questa direbbe <b>{ $top }, { $bottom }</b>, ma la linea ha già { $bottom } in basso. Escludila.
       *[label] Una tessera coperta, la <b>trappola</b>, salta su sé stessa. Questa direbbe <b>{ $top }, { $bottom }</b>, ma l’etichetta è già usata. Escludila.
    }
play-trap-ruled-out =
    { $reason ->
        [top] Una trappola qui direbbe <b>{ $top }, { $bottom }</b>, ma questa linea ha già { $top } in alto.
        [bottom] Una trappola qui direbbe <b>{ $top }, { $bottom }</b>, ma questa linea ha già { $bottom } in basso.
       *[label] Una trappola qui direbbe <b>{ $top }, { $bottom }</b>, ma un’altra tessera ha quell’etichetta.
    }
play-trap-leaves = Quella ti lascia andare, alla riga { $row }, colonna { $column }.
play-trap-ask = Quale tessera di questa riga ti riporta subito indietro?
play-trap-ask-hidden = Una trappola qui direbbe <b>{ $top }, { $bottom }</b>. Una tessera scoperta lo vieta?
play-trap-ask-last = Quale tessera coperta non è vietata da nulla?
play-trap-show = Questa è la trappola. Sceglila.
play-trap-title = Trappola trovata
play-trap-moral =
    { $count ->
        [one] Una tessera che indica sé stessa si chiama <b>punto fisso</b>.
       *[other] Queste { $count } tessere ti mandano solo dall’una all’altra.
    }
play-choose-rule = Le etichette sono coperte, ma conosci le lunghezze degli anelli. Ogni sondaggio scopre una tessera. Parti dall’anello più lungo.
play-choose-stars = Per tre stelle serve la certezza, e i sondaggi bastano sempre.
play-choose-pick = Parti dall’<b>anello più lungo</b> di queste tessere coperte. Toccane una per sondare.
play-choose-scout = Premi <b>Sonda</b> per scoprire questa tessera e fare il suo salto.
play-choose-open = Finora <b>{ $count } tessere</b>. Sonda finché basta solo l’anello più lungo, poi parti.
play-choose-closed = Un anello chiuso di <b>{ $count }</b>. È troppo corto: tocca un’altra tessera.
play-choose-longest = Questo anello è chiuso e nessuno è più lungo. Parti da qui.
play-choose-proved = Questa strada sta solo nell’anello più lungo. Premi <b>Parti da qui</b>.
play-choose-spent = Sondaggi finiti. Scegli la partenza.
play-choose-ask = Quanto deve allungarsi una strada perché nessun anello più corto la contenga?
play-choose-show = L’anello più lungo passa per la tessera segnata.
play-choose-lengths = Lunghezze:
play-choose-many = { $length } ({ $count } volte)
play-choose-found = { $length }, trovato
play-choose-left =
    { $count ->
        [one] Resta { $count } sondaggio
       *[other] Restano { $count } sondaggi
    }
play-choose-scout-button =
    { $count ->
        [1] Sonda
       *[other] Sonda { $count }
    }
play-choose-start = Parti da qui
play-choose-luck = È il più lungo, ma per fortuna: la tua partenza poteva stare su un anello più corto.
play-choose-moral = È l’anello più lungo di questa griglia.
play-top-rule = Regola in alto
play-bottom-rule = Regola in basso
play-switches-rule = Una regola guarda alcuni dei bit che scrivono riga e colonna di una tessera, e somma quelli attivati. Una regola scrive i numeri in alto, l’altra quelli in basso.
play-switches-lesson = Gli interruttori in alto cambiano i numeri in alto, gli altri quelli in basso. Tocca quello segnato.
play-switches-prompt = Alcune etichette <b>si scontrano</b>. Aziona gli interruttori finché nessuna si ripete.
play-switches-twins = Queste { $count } tessere dicono <b>{ $top }, { $bottom }</b>. Aziona un interruttore per riscriverle.
play-switches-short = Nessuna etichetta si ripete, e l’anello più lungo ha <b>{ $count }</b> tessere. Arriva a <b>{ $best }</b>.
play-switches-more = Nessuna etichetta si ripete! Continua, per trovare <b>{ $count }</b> griglie così.
play-switches-old = Hai già trovato questa griglia. Continua.
play-switches-found = Griglie: { $count } su { $most } · Mosse: { $flips } su { $allowed }
play-switches-flips = Mosse: { $flips } su { $allowed }
play-switches-ask = Che succede quando le due regole sommano gli stessi bit?
play-switches-ask-loop = Quali interruttori non hai ancora provato insieme?
play-switches-show =
    { $rule ->
        [top] Aziona l’interruttore { $number } della regola in alto.
       *[bottom] Aziona l’interruttore { $number } della regola in basso.
    }
play-switches-stars = Per tre stelle, al massimo { $count } mosse.
play-bit-left = sinistra
play-bit-middle = centro
play-bit-right = destra
play-factors-rule = Qui i bit che una regola somma si scrivono 1, X, X² e così via. I fattori si moltiplicano come a scuola, ma 1 + 1 = 0. Ognuno occupa tanto spazio quanto la sua potenza più alta, e può comparire due volte.
play-factors-lesson = Le regole più grandi sono fatte di <b>fattori</b>. Evita quelli della regola in alto. Tocca quello segnato.
play-factors-prompt = Costruisci e prova ogni regola in basso <b>senza fattori comuni</b> con quella in alto.
play-factors-hidden = Se 1 + 1 = 0, quali fattori danno la regola in alto? Prova ogni regola che <b>non ne ha nessuno</b>.
play-factors-found = Nessuna etichetta si ripete, e l’anello più lungo ha <b>{ $count }</b> tessere. Trova un’altra regola.
play-factors-shared = Entrambe le regole hanno il fattore <b>{ $factor }</b>, quindi le etichette si scontrano.
play-factors-tested = Hai già provato questa regola. Tocca un fattore per toglierlo.
play-factors-fill = Riempi tutta la fila. Un fattore può ripetersi. Toccane uno nella fila per toglierlo.
play-factors-left =
    { $count ->
        [one] { $count } regola da trovare
       *[other] { $count } regole da trovare
    }
play-factors-test = Prova la coppia
play-factors-take-off = Togli { $factor }
play-factors-log-loop = { $rule }: un anello di { $count }
play-factors-log-shared = { $rule }: etichette doppie
play-factors-ask = Scarta i fattori della regola in alto. Quali riempiono esattamente la fila? Uno può ripetersi.
play-factors-ask-hidden = Posare fattori è gratis e mostra il loro prodotto. Quali danno la regola in alto?
play-factors-show = Prova <b>{ $rule }</b>.
play-factors-stars = Per tre stelle, non provare regole con un fattore comune.
play-window-rule = Una regola fa scorrere una finestra sui bit che scrivono riga e colonna di una tessera, e scrive un bit in ogni posizione. I bit formano un numero: parti da 1 e aggiungi 1, 2, 4 e così via per ogni bit che vale 1.
play-window-first = Somma i bit blu pieno. Se la somma è <b>dispari, scrivi 1</b>. Se è <b>pari, scrivi 0</b>.
play-window-product = <b>x₂x₃</b> vale 1 solo se entrambi i bit sono 1. Scrivi 1 se la somma è dispari, 0 se è pari.
play-window-next = Sì. I bit blu avanzano di un posto. Ora la loro somma è pari o dispari?
play-window-spelled = I tuoi bit valgono { $value }. Le tessere contano da 1, quindi il numero è <b>{ $number }</b>. Avanti.
play-window-ask = Quanti termini della regola valgono 1? È pari o dispari?
play-window-sum = La regola somma { $sum }, quindi scrivi <b>{ $bit }</b>.
play-window-write = Scrivi { $bit }
play-window-left = Bit da scrivere: { $count }
play-window-title = La tessera dice { $top }, { $bottom }
play-window-moral = Le stesse due regole scrivono tutte le etichette. Ognuna è un <b>automa cellulare</b>.
play-working = Preparo il rompicapo…
play-try-again = Riprova
play-unplayable = Questo livello non si può giocare
play-no-such-level = Quel livello non esiste. Scegline uno da 1 a { $most }.
play-no-such-puzzle = Quel rompicapo non esiste. Le dimensioni sono 3, 4, 5 e 7, e la 3 è solo facile. (Nessuna griglia di dimensione 6 rispetta le regole.)
play-no-such-neighbours = Quella griglia non esiste. Vicine ha le dimensioni 4 e 5.
play-too-large = Questa griglia supera il limite di 4096 tessere per lato. Aprila in Esplora, dove si può ancora saltare.
play-clues-rows = I dati del link richiedono 3, 4, 5 o 7 righe unite da trattini, ma ne hanno { $count }.
play-clues-digits = I dati del link richiedono { $count } cifre nella riga { $row }: due per tessera.
play-clues-character = I dati del link hanno «{ $found }» nella riga { $row }. Usa da 1 a { $size }, e 0 per un numero mancante.
play-clues-tour = I dati del link finiscono con un percorso impossibile. Usa t{ $cells } o t{ $fewer }, oppure toglilo.
play-clues-clash = I dati del link non hanno soluzione. { $clash }
play-clues-full = I dati del link non lasciano nulla da riempire. Sostituisci alcuni numeri con 0.
play-clues-unsolvable = I dati del link non hanno soluzione. Controlla se c’è un numero sbagliato.
play-clues-several = I dati del link hanno più soluzioni. Aggiungi un numero alla riga { $row }, colonna { $column }, dove due differiscono.
play-clues-guessing = I dati del link hanno una soluzione, ma bisogna indovinare. Aggiungi un numero.
play-clues-few = I dati del link sono troppo pochi per risolvere senza indovinare, e possono avere più soluzioni o nessuna. Aggiungine altri.
