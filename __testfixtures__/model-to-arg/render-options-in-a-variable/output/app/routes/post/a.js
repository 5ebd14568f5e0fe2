import Route from '@ember/routing/route';

export default Route.extend({ renderTemplate(){ const options = { controller: 'post', model: { id: 2 } }; this.render('side', options); } });
