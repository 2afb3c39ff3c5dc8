import { dirname } from 'node:path';
import { Controller, Get, Header, Param, Res } from '@nestjs/common';
import { type FastifyReply } from 'fastify';
import { Allow } from '../access/access';
import { unknownRoute } from '../http/problems';
import { NoParameters } from '../http/query';
import { anyCommandSchema, declaredOperations } from './declared-operations';
import { PAGE, SIGN_IN_SCRIPT } from './docs-page';
import { FIXED_OPERATIONS } from './fixed-operations';
import { SCHEMAS } from './schemas';

const SWAGGER_FOLDER = dirname(require.resolve('swagger-ui-dist/package.json'));
const SWAGGER_FILES = ['swagger-ui.css', 'swagger-ui-bundle.js'];

@Controller()
export class OpenApiController {
  @Get('v1/openapi.json')
  @NoParameters()
  document(): object {
    const operations = [...declaredOperations(), ...FIXED_OPERATIONS];
    return {
      openapi: '3.1.0',
      info: { title: 'Rollbook', version: '1', description: 'An event-sourced back office for CDS indices.' },
      security: [{ bearer: [] }],
      paths: Object.fromEntries(operations.map(({ path, method, ...operation }) => [path, { [method]: operation }])),
      components: {
        schemas: { ...SCHEMAS, Command: anyCommandSchema() },
        securitySchemes: { bearer: { type: 'http', scheme: 'bearer' } },
      },
    };
  }

  /** Only a sign-in form: the document that it goes on to show needs the token. */
  @Get('api-docs')
  @Allow('open')
  @Header('content-type', 'text/html; charset=utf-8')
  page(): string {
    return PAGE;
  }

  @Get('api-docs/:file')
  @Allow('open')
  file(@Param('file') file: string, @Res() reply: FastifyReply): void {
    if (file === 'sign-in.js') void reply.type('text/javascript; charset=utf-8').send(SIGN_IN_SCRIPT);
    else if (SWAGGER_FILES.includes(file)) void reply.sendFile(file, SWAGGER_FOLDER);
    else throw unknownRoute();
  }
}
