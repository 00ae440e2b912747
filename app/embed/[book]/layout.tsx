export { default, metadata, viewport } from '@/app/books/[book]/layout';
