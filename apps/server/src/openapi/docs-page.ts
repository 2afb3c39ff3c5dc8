export const PAGE = `<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>Rollbook API</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="/api-docs/swagger-ui.css" />
    <script defer src="/api-docs/swagger-ui-bundle.js"></script>
    <script defer src="/api-docs/sign-in.js"></script>
  </head>
  <body class="swagger-ui">
    <form class="wrapper">
      <div class="info">
        <h1 class="title">Rollbook API</h1>
        <p><label for="token">Sign in with a token. It is kept only until this page closes.</label></p>
        <input id="token" type="password" size="50" autocomplete="off" required autofocus />
        <button class="btn">Sign in</button>
        <p role="alert"></p>
      </div>
    </form>
    <main></main>
  </body>
</html>
`;

export const SIGN_IN_SCRIPT = `const form = document.querySelector('form');

form.addEventListener('submit', async (event) => {
  event.preventDefault();
  const token = document.getElementById('token').value.trim();
  try {
    const response = await fetch('/v1/openapi.json', { headers: { authorization: 'Bearer ' + token } });
    const spec = await response.json();
    if (!response.ok) throw new Error(spec.detail);
    form.remove();
    const viewer = SwaggerUIBundle({
      spec,
      domNode: document.querySelector('main'),
      docExpansion: 'none',
      defaultModelsExpandDepth: 0,
      validatorUrl: null,
      onComplete: () => viewer.preauthorizeApiKey('bearer', token),
    });
  } catch (error) {
    form.querySelector('[role=alert]').textContent = error.message;
  }
});
`;
