# Translated by a model, and not yet reviewed. The notes for translators are in locales/en.

boot-loading = Cargando…
boot-stalled = Si no pasa nada, comprueba que JavaScript está activado y recarga la página.
boot-no-wasm = Este navegador no tiene WebAssembly, o lo tiene desactivado. Prueba con un Firefox, Chrome, Edge o Safari actual.
boot-no-download = No se pudo descargar la página. Comprueba tu conexión y recarga.
boot-needs-server = Esta página necesita un servidor web, así que no funciona desde un disco ni en un marco aislado. El archivo único que la acompaña sí.
boot-open-single-file = Abrir square-game.html
boot-no-start = La página no pudo arrancar. Necesita un navegador de 2023 o posterior, en un sitio que permita WebAssembly.
boot-panic = Algo ha fallado dentro de la página. Recárgala: el enlace recuerda dónde estabas.
boot-no-workers = Los procesos en segundo plano no pudieron arrancar, así que las tareas largas se hacen en la propia página, más despacio. Se reintenta con cada tarea nueva.
boot-blocked-title = ¿No se ha guardado nada?
boot-blocked-cause = Puede que la página que contiene a esta bloquee las descargas, como hace Jupyter.
boot-blocked-text = Copia este texto y guárdalo con este nombre:
boot-blocked-binary = Abre esta dirección en otra pestaña y descarga allí el archivo.
boot-copy = Copiar
boot-copied = Copiado
boot-close = Cerrar
