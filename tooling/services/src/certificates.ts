import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** A certificate and its key, as the paths of PEM files. */
export interface Certificate {
  readonly cert: string;
  readonly key: string;
}

/** Makes `NAME.crt` and `NAME.key` for the common name NAME. With no issuer, it is an authority. */
export function issue(folder: string, name: string, issuer?: Certificate): Certificate {
  const [cert, key] = ['crt', 'key'].map((end) => join(folder, `${name}.${end}`));
  const signing = issuer
    ? ['-CA', issuer.cert, '-CAkey', issuer.key, '-addext', 'basicConstraints=CA:FALSE']
    : [];
  execFileSync(
    'openssl',
    [
      ...['req', '-x509', '-newkey', 'ec', '-pkeyopt', 'ec_paramgen_curve:P-256', '-nodes'],
      ...['-days', '2', '-subj', `/CN=${name}`, '-out', cert, '-keyout', key, ...signing],
    ],
    { stdio: 'pipe' },
  );
  return { cert, key };
}

export function readPem({ cert, key }: Certificate): Certificate {
  return { cert: readFileSync(cert, 'utf8'), key: readFileSync(key, 'utf8') };
}
