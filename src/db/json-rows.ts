import { getTableColumns, type SQL, sql, type Table } from "drizzle-orm";

/**
 * All the rows that a query finds in `table` as one JSON value, in no promised order. That is several times quicker
 * than mapping them row by row.
 */
export function jsonRows<T extends Table>(table: T): SQL<T["$inferSelect"][]> {
  const fields = Object.entries(getTableColumns(table)).map(([name, column]) => {
    const value =
      column.dataType === "boolean"
        ? sql`json(iif(${column}, 'true', 'false'))`
        : column.dataType === "json"
          ? sql`json(${column})`
          : column;
    return sql`${sql.raw(`'${name}'`)}, ${value}`;
  });
  return sql`json_group_array(json_object(${sql.join(fields, sql`, `)}))`.mapWith(JSON.parse);
}
