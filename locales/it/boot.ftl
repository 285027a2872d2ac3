# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

boot-loading = Caricamento…
boot-stalled = Se non succede nulla, controlla che JavaScript sia attivo e ricarica la pagina.
boot-no-wasm = Questo browser non ha WebAssembly, o lo ha disattivato. Prova una versione recente di Firefox, Chrome, Edge o Safari.
boot-no-download = Impossibile scaricare la pagina. Controlla la connessione e ricarica.
boot-needs-server = Questa pagina richiede un server web, quindi non funziona da un disco né in un riquadro isolato. Il file unico che la accompagna sì.
boot-open-single-file = Apri square-game.html
boot-no-start = La pagina non è partita. Serve un browser del 2023 o successivo, su un sito che consenta WebAssembly.
boot-panic = Qualcosa è andato storto nella pagina. Ricaricala: il link ricorda dov’eri.
boot-no-workers = I processi in background non sono partiti, quindi i calcoli lunghi avvengono nella pagina, più lentamente. Si riprova a ogni nuovo calcolo.
boot-blocked-title = Non è stato salvato nulla?
boot-blocked-cause = La pagina che contiene questa potrebbe bloccare i download, come fa Jupyter.
boot-blocked-text = Copia invece questo testo e salvalo con questo nome:
boot-blocked-binary = Apri questo indirizzo in un’altra scheda e scarica lì il file.
boot-copy = Copia
boot-copied = Copiato
boot-close = Chiudi
