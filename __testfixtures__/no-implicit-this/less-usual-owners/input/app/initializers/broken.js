app.register('helper:clock', Clock); }{
