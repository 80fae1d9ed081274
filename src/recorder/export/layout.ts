// What an export holds. Every name is one that FAT accepts.
export const MANIFEST_FILE = 'manifest.json';
export const FINDINGS_FILE = 'findings.csv';
export const LOGS_FOLDER = 'logs';
export const REPORTS_FOLDER = 'reports';
