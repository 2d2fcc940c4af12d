// Serves an Oxigraph store over the SPARQL protocol on 127.0.0.1, prints its port, and ends when its input does.
const http = require('node:http');
const oxigraph = require('oxigraph');

const store = new oxigraph.Store();

function answer(form) {
  if (form.has('update')) {
    store.update(form.get('update'));
    return '';
  }

  const graph = oxigraph.namedNode(form.get('default-graph-uri'));
  if (form.has('turtle')) {
    store.load(form.get('turtle'), { format: 'text/turtle', to_graph_name: graph });
    return '';
  }

  return store.query(form.get('query'), { default_graph: graph, results_format: 'application/sparql-results+json' });
}

const server = http.createServer(async (request, response) => {
  const form = new URLSearchParams(Buffer.concat(await request.toArray()).toString());
  try {
    response.end(answer(form));
  } catch (error) {
    response.writeHead(400).end(error.message);
  }
});

server.keepAliveTimeout = 0;
server.listen(0, '127.0.0.1', () => console.log(server.address().port));
process.stdin.on('end', () => process.exit()).resume();
