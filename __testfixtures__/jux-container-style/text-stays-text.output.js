jux.container('a').style('padding: it\'s \\ `${x}`;');
jux.container('b').style(`display: flex; flex-direction: ${way || 'column'}; padding: \\ \`\${x}\`;`);
