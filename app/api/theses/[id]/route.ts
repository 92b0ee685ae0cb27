export { handleSave as PATCH } from '@/lib/web/save';
