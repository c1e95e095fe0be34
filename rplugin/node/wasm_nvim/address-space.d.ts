export function limit(): number | undefined;
export function neededFlags(): string[];
