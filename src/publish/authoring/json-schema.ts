import * as z from 'zod';
import { sheetSchema } from '../../classroom/sheet/schema.js';
import { exerciseSchema } from '../../exercise/schema.js';

const SCHEMAS = { exercise: exerciseSchema, sheet: sheetSchema };
export type SchemaName = keyof typeof SCHEMAS;
export const SCHEMA_NAMES = Object.keys(SCHEMAS) as SchemaName[];

/** Draft 7, which every YAML editor understands. */
export function jsonSchema(name: SchemaName): z.core.JSONSchema.BaseSchema {
  return { title: `Lamerey ${name}`, ...z.toJSONSchema(SCHEMAS[name], { io: 'input', target: 'draft-7' }) };
}

export function jsonSchemaText(name: SchemaName): string {
  return `${JSON.stringify(jsonSchema(name), null, 2)}\n`;
}
