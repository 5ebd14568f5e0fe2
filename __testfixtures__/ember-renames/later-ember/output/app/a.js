factory.createWithMixins(a);
