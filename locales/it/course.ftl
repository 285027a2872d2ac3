# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

course-assignment = Compito
course-next = Avanti
course-skip = Salta
course-results = Risultati
course-item-puzzle = Rompicapo, { $size } × { $size }, { $grade }
course-item-question = Impara: { $title }
course-line-finished = { $place }. { $title }: { $stars } su 3 stelle
course-line-unfinished = { $place }. { $title }: non finito
course-unfinished = non finito
course-who = Chi gioca?
course-student = Studente { $number }
course-new-student = Qualcun altro
course-your-results = I tuoi risultati
course-total = { $score } su { $best } stelle
course-pass-reached = { $percent }%, che raggiunge la sufficienza del { $mark }%.
course-pass-not-reached = { $percent }%. La sufficienza è al { $mark }%.
course-your-name = Il tuo nome
course-name-line = Nome: { $name }
course-copy = Copia i risultati
course-copied = Copiato
course-not-copied = Seleziona il testo per copiarlo
course-save = Salva come file
course-forgeable = Un risultato prodotto in un browser si può falsificare, quindi non è una prova del lavoro.
course-hand-in = Consegna
course-hand-in-warning = Dopo la consegna, il tuo corso potrebbe non farti guadagnare altre stelle.
course-keep-working = Continua
course-handed-in = Consegnato. Controlla nel tuo corso che il voto sia arrivato.
course-send-again = Invia di nuovo
course-try-again = Riprova
course-refused = Impossibile salvare il voto. Riprova e, se non funziona ancora, salva i risultati come file.
course-offline = Sei offline, quindi il voto potrebbe non essere arrivato. Verrà reinviato quando torni online.
course-no-platform = Nessun corso trovato, quindi non viene inviato alcun voto. Copia o salva i risultati per consegnarli.
course-not-graded = Questa è un’anteprima o una revisione, quindi non c’è voto.
course-unreadable = Impossibile leggere il tuo lavoro precedente, quindi non viene inviato alcun voto. Riapri la pagina, o salva i risultati come file.
course-worksheet = Scheda
course-size = Dimensione
course-grade = Difficoltà
course-how-many = Quanti
course-puzzles = { $count ->
    [one] { $count } rompicapo
   *[other] { $count } rompicapi
}
course-new-puzzles = Nuovi rompicapi
course-print = Stampa
course-making = Creazione dei rompicapi
course-count-fault = Una scheda ha da 1 a { $most } rompicapi. Scegli un numero in questo intervallo.
course-sheet-title = Riempi la griglia
course-sheet-name = Nome
course-sheet-rules = Scrivi un numero da <b>1 a { $size }</b> in ogni metà vuota. Ogni riga e colonna ha ogni numero una volta in alto e una in basso. I due numeri di una tessera sono la sua etichetta, e <b>nessuna etichetta si ripete</b>. Non serve mai tirare a indovinare.
course-sheet-tour-rules = Un’etichetta indica la prossima tessera: in alto la riga, in basso la colonna. <b>Un solo percorso</b> visita tante tessere quante indicate, quindi nessun anello può chiudersi prima. Una tessera esclusa indica sé stessa.
course-answers = Soluzioni
course-answers-note = I numeri dati sono in <b>grassetto</b>.
course-sheet-source = { $size } × { $size } · { $grade } · seme { $seed }
course-puzzle = Rompicapo { $number }
course-puzzle-with-tour = Rompicapo { $number } · un percorso di { $cells } tessere
