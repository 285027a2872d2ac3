# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

boot-loading = Wird geladen …
boot-stalled = Wenn nichts passiert, prüfe, ob JavaScript eingeschaltet ist, und lade die Seite neu.
boot-no-wasm = In diesem Browser fehlt WebAssembly, oder es ist ausgeschaltet. Versuche einen aktuellen Firefox, Chrome, Edge oder Safari.
boot-no-download = Die Seite konnte nicht geladen werden. Prüfe deine Verbindung und lade neu.
boot-needs-server = Diese Seite braucht einen Webserver. Sie läuft daher weder von der Festplatte noch in einem abgeschotteten Frame. Die Einzeldatei daneben schon.
boot-open-single-file = square-game.html öffnen
boot-no-start = Die Seite konnte nicht starten. Sie braucht einen Browser von 2023 oder später und eine Website, die WebAssembly erlaubt.
boot-panic = In der Seite ist etwas schiefgegangen. Lade sie neu: Der Link merkt sich, wo du warst.
boot-no-workers = Die Hintergrundprozesse konnten nicht starten. Lange Berechnungen laufen daher langsamer in der Seite selbst. Bei jeder neuen wird es wieder versucht.
boot-blocked-title = Wurde nichts gespeichert?
boot-blocked-cause = Die umgebende Seite sperrt vielleicht Downloads, so wie Jupyter.
boot-blocked-text = Kopiere stattdessen diesen Text und speichere ihn unter diesem Namen:
boot-blocked-binary = Öffne diese Adresse in einem eigenen Tab und lade die Datei dort herunter.
boot-copy = Kopieren
boot-copied = Kopiert
boot-close = Schließen
