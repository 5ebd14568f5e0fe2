moduleFor('controller:post', { needs: ['controller:comments'] });
