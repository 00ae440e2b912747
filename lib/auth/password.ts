export const PASSWORD_LENGTH = { least: 10, most: 128 };
