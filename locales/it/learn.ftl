# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

learn-title = Come funziona The Square Game
learn-introduction = Da un solo salto a una domanda a cui nessuno ha risposto. Ogni passo ha un’idea e una figura da toccare.
learn-contents = Passi
learn-position = Passo { $number } di { $count }
learn-contents-answered = { $title }: risposta data
learn-right = Giusto.
learn-wrong = Non proprio.
learn-graded = Solo una risposta giusta al primo colpo vale tre stelle.
learn-sources = Fonti
learn-source-paper = Il gioco e la ricerca delle coppie massimali, di { $author }:
learn-source-code = Codice e dati di quell’articolo:
learn-source-counts = Conteggi delle coppie lineari massimali:
learn-to-play = Gioca i livelli
learn-to-explore = Esplora una coppia
learn-step-jump = Il salto
    .text =
        Ogni casella ha un’<b>etichetta</b> di due numeri. Quello in alto indica una riga, quello in basso una colonna. Dove si incrociano c’è la prossima casella.
        Scegli una partenza e continua a saltare. Prima o poi torni all’inizio, e il tuo cammino è un <b>anello</b>.
    .question = Sei alla riga 2, colonna 3 di questa griglia. Dove arrivi?
    .a = Riga 3, colonna 2
    .a-why = Così inverti solo la tua posizione. Leggi l’etichetta nella casella.
    .b = Riga 4, colonna 4
    .b-why = La casella alla riga 2, colonna 3 dice 4, 4.
    .c = Riga 1, colonna 4
    .c-why = Quella è l’etichetta alla riga 3, colonna 2. Conta prima la riga.

learn-step-latin = Quadrati latini
    .text =
        Guarda solo i numeri in alto. Ognuno compare esattamente una volta in ogni riga e in ogni colonna, come in un sudoku finito.
        Una griglia così è un <b>quadrato latino</b>. I numeri in basso, qui nascosti, ne formano un secondo.
    .question = Una riga di un quadrato latino 4 × 4 comincia con 3, 1, 4. Qual è l’ultimo numero?
    .a = 1
    .a-why = La riga ha già un 1, e niente può ripetersi.
    .b = Uno qualsiasi
    .b-why = Ogni numero da 1 a 4 deve comparire una volta, quindi non c’è scelta.
    .c = 2
    .c-why = È l’unico numero che manca ancora alla riga.

learn-step-orthogonal = Quadrati che si incastrano
    .text =
        Sovrapponi due quadrati latini, e ogni casella riceve la sua etichetta. Se un’etichetta compare due volte, due caselle portano nello stesso posto, e da certe partenze non torni mai.
        Quando nessuna etichetta si ripete, i quadrati sono <b>ortogonali</b>. A ogni casella porta esattamente una casella, quindi ogni cammino torna alla partenza.
    .question = In una griglia di quadrati ortogonali, quante caselle dicono 2, 3?
    .a = Esattamente una
    .a-why = Le caselle sono tante quante le etichette e nessuna si ripete, quindi ognuna è usata una volta.
    .b = Una per riga
    .b-why = Vale per il solo 2 in alto, ma non per l’etichetta intera.
    .c = Forse nessuna
    .c-why = Se mancasse un’etichetta, un’altra dovrebbe ripetersi.

learn-step-automaton = Una regola che scorre
    .text =
        Questi quadrati li può costruire una macchina minuscola. Lavora su una fila di <b>bit</b>, ognuno 0 o 1. Ne guarda tre da una finestra e scrive 1 se la loro somma è dispari, 0 se è pari. Poi la finestra scorre avanti.
        Una piccola regola, usata ovunque allo stesso modo, è un <b>automa cellulare</b>. Chiamiamo f questa regola.
    .question = Che cosa scrive f per la finestra 1 1 0?
    .a = 0
    .a-why = La somma è 2, che è pari.
    .b = 1
    .b-why = Sommali: 1 + 1 + 0 fa 2. È dispari?
    .c = 2
    .c-why = La somma è 2, ma la regola scrive solo se è dispari.

learn-step-bits = Numeri come bit
    .text =
        La macchina conosce solo i bit, e la griglia ha i numeri da 1 a 4. Perciò scriviamo ogni numero con due bit.
        Pensali come due interruttori. Parti da 1. Il primo aggiunge 1, il secondo aggiunge 2.
    .question = Quale numero si scrive 0 1?
    .a = 1
    .a-why = Quello è 0 0, con i due interruttori spenti.
    .b = 2
    .b-why = Quello è 1 0. Qui è acceso il secondo interruttore.
    .c = 3
    .c-why = Parti da 1, e il secondo interruttore aggiunge 2.

learn-step-square = Come una regola riempie un quadrato
    .text =
        Prendi una casella qualsiasi. Scrivi in bit la sua riga e poi la sua colonna. Ottieni una fila di quattro bit.
        Fai scorrere f lungo la fila. La finestra ci sta due volte, quindi escono due bit. Formano il numero in alto della casella.
    .question = La riga 1 si scrive 0 0, e così la colonna 1. Qual è il numero in alto di quella casella?
    .a = 0
    .a-why = La regola scrive 0 0, che è il numero 1.
    .b = 1
    .b-why = Entrambe le finestre contengono 0 0 0, quindi la regola scrive 0 0, che è 1.
    .c = 4
    .c-why = Si scrive 1 1, e qui nessuna finestra ha somma dispari.

learn-step-ends = Contano entrambi gli estremi
    .text =
        Una regola non deve per forza sommare tutti e tre i bit, purché scriva solo pari o dispari, così che 1 + 1 = 0. Ma se ignora il primo bit della finestra, confonde alcune righe. Se ignora l’ultimo, confonde alcune colonne. In ogni caso dei numeri si ripetono.
        Il quadrato è latino quando cambiare solo il primo bit, o solo l’ultimo, cambia sempre ciò che la regola scrive. Una regola così si dice <b>bipermutiva</b>.
    .question = Quale di queste regole riempie un quadrato latino?
    .a = Primo più centrale
    .a-why = Ignora l’ultimo bit, quindi dei numeri si ripetono in una riga.
    .b = Centrale più ultimo
    .b-why = Ignora il primo bit, quindi dei numeri si ripetono in una colonna.
    .c = Primo più ultimo
    .c-why = Contano entrambi gli estremi. Il bit centrale può restare fuori.

learn-step-pair = Una seconda regola
    .text =
        Anche la regola che somma solo il primo e l’ultimo bit riempie un quadrato latino. Chiamala g, e falle scrivere i numeri in basso.
        Ora la <b>coppia</b> di regole f e g scrive tutte le etichette. È proprio la griglia del primo passo.
    .question = E se f scrivesse anche i numeri in basso?
    .a = Le etichette si ripeterebbero
    .a-why = Alto e basso sarebbero uguali in ogni casella: solo quattro etichette per 16 caselle.
    .b = Funzionerebbe lo stesso
    .b-why = Alto e basso sarebbero sempre uguali. Quante etichette diverse sono?
    .c = I quadrati non sarebbero latini
    .c-why = Ognuno resterebbe latino. Il problema è come si incastrano.

learn-step-cycles = Il punteggio migliore
    .text =
        I salti dividono una griglia in anelli, detti anche <b>cicli</b>. Qui ognuno ha una lettera. Il <b>punteggio</b> di una griglia è la lunghezza del suo anello più lungo. Un anello potrebbe visitare tutte le caselle?
        Non con regole che sommano bit. La riga 1 e la colonna 1 si scrivono solo con zeri, e gli zeri sommati danno zero. Quindi quell’angolo porta a sé stesso.
        Altre regole sui bit non fanno meglio, anche se dimostrarlo è più lungo. Il massimo sono tutte le caselle meno una, e una coppia che ci arriva è <b>massimale</b>.
    .question = Con più bit le griglie sono più grandi. Qual è il punteggio migliore su una 8 × 8?
    .a = 64
    .a-why = Sarebbe un solo anello, e almeno una casella resta sempre fuori.
    .b = 63
    .b-why = Un anello prende 63 caselle, e l’ultima porta a sé stessa.
    .c = 32
    .c-why = Ci sono almeno due anelli, ma non per forza della stessa lunghezza.

learn-step-symbols = Più simboli di 0 e 1
    .text =
        Mettiamo nella fila i <b>simboli</b> 0, 1 e 2. Rappresentano i numeri 1, 2 e 3, quindi serve un simbolo per la riga e uno per la colonna, e la finestra li contiene entrambi.
        La regola f somma il simbolo della riga e quello della colonna. La regola g somma quello della riga e due volte quello della colonna. Se una somma è troppo grande, tieni il resto della divisione per 3. Con cinque simboli, le stesse regole dividono per 5.
    .question = Sulla griglia 3 × 3, che cosa scrive f per i simboli 2 e 2?
    .a = 4
    .a-why = Il simbolo 4 non esiste. Dividi per 3 e tieni il resto.
    .b = 0
    .b-why = Questo lo scrive g: 2 + 2 × 2 fa 6, con resto 0.
    .c = 1
    .c-why = 2 + 2 fa 4, e dividendo per 3 resta 1.

learn-step-perfect = Griglie perfette
    .text =
        Anche quelle somme lasciano fuori l’angolo. Ma una regola non deve essere una somma. Può essere un elenco qualsiasi di che cosa scrivere per ogni finestra, purché i due quadrati siano latini e ortogonali.
        Con tre o cinque simboli, poche coppie così danno una griglia <b>perfetta</b>: un solo anello per tutte le caselle. Prova anche la 9 × 9, dove ogni riga si scrive con due dei simboli 0, 1 e 2.
    .question = Un anello può visitare tutte le 81 caselle di una griglia 9 × 9?
    .a = No, al massimo 80
    .a-why = Quel limite vale per le griglie fatte di bit. Guarda la 9 × 9 nella figura.
    .b = Sì, su alcune griglie
    .b-why = Quella nella figura ci riesce, ed è fatta con tre simboli.
    .c = Sì, su tutte
    .c-why = Le griglie perfette sono rare. Quasi tutte si dividono in più anelli.

learn-step-wider = Una finestra più larga
    .text =
        Torniamo ai bit. Aggiungi un terzo interruttore, che vale 4, e tre bit scrivono i numeri da 1 a 8.
        Una riga e una colonna fanno ora una fila di sei bit. Una finestra da quattro ci sta tre volte, quindi escono tre bit, che formano di nuovo un numero. La nostra nuova f somma i due estremi della sua finestra.
    .question = Quale numero si scrive 1 0 1?
    .a = 5
    .a-why = Gli interruttori aggiungono 1 e 4, ma si parte da 1.
    .b = 6
    .b-why = Parti da 1, aggiungi 1 per il primo interruttore e 4 per il terzo.
    .c = 3
    .c-why = Il terzo interruttore vale 4, non 1.

learn-step-polynomials = Regole come polinomi
    .text =
        Una regola che si limita a sommare alcuni dei suoi bit si dice <b>lineare</b>. Per descriverla basta elencare i posti che somma.
        Chiama 1, X, X² e X³ i posti della finestra. La regola che somma i due estremi è allora 1 + X³, un <b>polinomio</b>. La X non sta mai per un numero. Significa «un posto più avanti».
    .question = Quale polinomio somma il primo, il secondo e il quarto bit?
    .a = 1 + X + X³
    .a-why = Il primo, il secondo e il quarto posto si chiamano 1, X e X³.
    .b = X + X² + X⁴
    .b-why = Il primo posto si chiama 1, non X, quindi ogni esponente è più basso di uno.
    .c = 1 + X² + X³
    .c-why = X² è il terzo posto, e questa regola somma il secondo.

learn-step-factors = Nessun fattore comune
    .text =
        Questi polinomi si moltiplicano come a scuola, tranne che due termini uguali si annullano, come due bit uguali danno 0. Sviluppato, (1 + X)(1 + X + X²) è 1 + X + X² + X + X² + X³, e resta 1 + X³. Quindi 1 + X è un <b>fattore</b> di 1 + X³.
        A sorpresa, i fattori dicono quali coppie si incastrano, senza disegnare la griglia. Due regole lineari che usano entrambi gli estremi sono ortogonali esattamente quando non hanno fattori comuni.
    .question = 1 + X è un fattore sia di f sia di g. Che cosa dice della loro griglia?
    .a = È massimale
    .a-why = Una coppia massimale deve prima essere ortogonale. Prova una coppia così nella figura.
    .b = Delle etichette si ripetono
    .b-why = Un fattore comune significa che i quadrati non sono ortogonali.
    .c = Non è latina
    .c-why = Ogni quadrato da solo è latino. Il problema è come si incastrano.

learn-step-pattern = Una scorciatoia tra i salti
    .text =
        Torna alla griglia 4 × 4. Scrivi con quattro bit la riga e la colonna di una casella. Sotto, scrivi la casella che sta un salto più avanti. Somma ogni bit con quello sotto: dispari è 1, pari è 0.
        Hai appena scritto la casella che sta quattro salti più avanti. Funziona da ogni partenza. Ogni coppia di regole lineari ha una scorciatoia come questa.
    .question = Una casella è 1 0 0 0, e la successiva è 1 0 1 0. Quale sta quattro salti più avanti?
    .a = 0 0 1 0
    .a-why = I primi bit danno 0, e solo i terzi hanno somma dispari.
    .b = 1 0 1 0
    .b-why = Per i primi bit, 1 + 1 è pari, quindi scrivi 0.
    .c = Si sa solo saltando
    .c-why = Lo dice la scorciatoia. Somma le due file, bit per bit.

learn-step-primitive = Trovare coppie massimali con l’algebra
    .text =
        Scrivi 1 per la partenza, J per la casella un salto più avanti, J² per due salti, e così via. La scorciatoia dice J⁴ = 1 + J.
        Ogni salto in più alza di uno ogni esponente: J⁵ = J + J², poi J⁶ = J² + J³, poi J⁷ = J³ + J⁴. Usa di nuovo la scorciatoia, e ottieni 1 + J + J³. I termini uguali si annullano. Quando a destra resta solo 1, sei alla partenza.
        Qui servono 15 salti, quindi la coppia è massimale. Una scorciatoia così si dice <b>primitiva</b>. Elevando al quadrato si arriva subito a J⁸, J¹⁶, J³² e oltre, quindi la prova funziona su griglie troppo grandi da percorrere.
    .question = Su una griglia 8 × 8, a destra resta solo 1 per la prima volta dopo 21 salti. La coppia è massimale?
    .a = Sì, è tornata
    .a-why = Torna sempre. Conta quanto ci mette.
    .b = Si sa solo percorrendola
    .b-why = Le potenze lo dicono già: l’anello più lungo ha 21 caselle.
    .c = No
    .c-why = Il suo anello più lungo ha 21 caselle, e una coppia massimale ne avrebbe 63.

learn-step-cryptography = Perché interessa ai crittografi
    .text =
        Annota le etichette mentre salti, come righe di un testo. Sembrano casuali, finché l’anello si chiude e si ripetono. I <b>cifrari</b>, le ricette per nascondere i messaggi, hanno bisogno di sequenze così, e le ripetizioni svelano i segreti. Perciò gli anelli lunghi sono migliori.
        Saltare, da solo, non è un cifrario sicuro, perché un’etichetta svela tutte le successive. Le regole lineari sono le più facili da attaccare. E per le altre, nessuno sa ancora riconoscere una coppia massimale senza percorrerla.
    .question = L’anello più lungo possibile rende la sequenza un segreto sicuro?
    .a = Sì, non si ripete mai
    .a-why = Si ripete tardi, ma chi vede un’etichetta può calcolare la successiva.
    .b = No, non basta
    .b-why = Una sequenza sicura deve sorprendere anche chi ne ha visto una parte.
    .c = Solo su griglie grandi
    .c-why = La grandezza non aiuta: ogni etichetta indica comunque la prossima casella.

learn-board = La griglia della figura
learn-show = Mostra
learn-jump = Salta
learn-next-jump = Questa casella dice { $row }, { $column }. Quindi si va alla riga { $row }, colonna { $column }.
learn-home = { $count ->
    [one] Subito alla partenza: questa casella indica sé stessa. Tocca un’altra partenza.
   *[other] Di nuovo alla partenza, dopo { $count } caselle. Toccane un’altra.
}
learn-latin = Latino
learn-not-latin = Non latino
learn-once-each = Il { $number } compare una volta in ogni riga e colonna. Tocca un altro numero.
learn-twice = Il { $number } compare più volte in una riga. Tocca un altro numero.
learn-stack = Sovrapponili
learn-unstack = Separali
learn-apart = Due quadrati latini: quello dei numeri in alto e quello dei numeri in basso.
learn-orthogonal = Ortogonali
learn-not-orthogonal = Non ortogonali
learn-label-count = { $count ->
    [one] Una sola casella dice { $row }, { $column }. Toccane un’altra.
   *[other] { $count } caselle dicono { $row }, { $column }, quindi i loro cammini si uniscono.
}
learn-slide = Fai scorrere la finestra
learn-bit = Il bit { $place } è { $value }. Cambialo
learn-odd = { $sum } è dispari, quindi f scrive 1. Tocca un bit per cambiarlo.
learn-even = { $sum } è pari, quindi f scrive 0. Tocca un bit per cambiarlo.
learn-spelling = Parti da 1, aggiungi { $first }, aggiungi { $second }: fa { $number }. Tocca un interruttore.
learn-row = riga { $number }
learn-column = colonna { $number }
learn-writes = { $rule } scrive { $symbols }, cioè { $number }.
learn-tap-cell = Tocca un’altra casella.
learn-first = Primo
learn-middle = Centrale
learn-last = Ultimo
learn-added = I bit che la regola somma
learn-skips-first = La regola ignora il primo bit, quindi dei numeri si ripetono in una colonna.
learn-skips-last = La regola ignora l’ultimo bit, quindi dei numeri si ripetono in una riga.
learn-both-ends = Contano entrambi gli estremi, e il quadrato è latino.
learn-another-board = Un’altra griglia
learn-loops = { $count } anelli. Il più lungo visita { $longest } delle { $cells } caselle.
learn-perfect = Un solo anello visita tutte le { $cells } caselle.
learn-open-out = Aprilo in cerchio
learn-fold-back = Torna alla griglia
learn-as-polynomial = Questa regola è { $polynomial }. Gli estremi restano accesi. Cambia X o X².
learn-shared-factor = f = { $f } e g = { $g }. Hanno in comune { $factor }, quindi delle etichette si ripetono.
learn-no-shared-factor = f = { $f } e g = { $g }. Non hanno fattori comuni, e nessuna etichetta si ripete.
learn-start = la partenza
learn-one-on = dopo 1 salto
learn-four-on = dopo 4 salti
learn-pattern = La somma dà riga { $row }, colonna { $column }, dove arriva il quarto salto. Tocca un’altra partenza.
learn-maximal = Massimale
learn-not-maximal = Non massimale
learn-shortcut = La scorciatoia di questa griglia è { $equation }.
learn-powers-home = Resta solo 1: alla partenza dopo { $count } salti, su una griglia di { $cells } caselle.
learn-short-loop = Anello corto
learn-long-loop = Anello lungo
learn-stream = Le etichette di { $count } salti, in ordine
learn-repeats = Le etichette si ripetono dopo { $count } salti. Quelle cerchiate sono tutte uguali.
