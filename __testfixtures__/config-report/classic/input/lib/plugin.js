compiler.registerPlugin('ast', Plugin);
